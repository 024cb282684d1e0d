# The cells of frommer-hashemi.yaml that fall short of the paper, each with one parameter changed.
title: What limits the named exponential methods where they fall short of the paper
problem: expm
warmup: 0
condition: false
inputs:
  - { generator: forsythe, n: 600, methods: [spectral] }
  - { generator: lesp, n: 600, methods: [pade, pade-ad] }
  - { generator: random-diagonalizable, n: 600, methods: [spectral] }
  - { generator: poisson, n: 625, methods: [pade] }
methods:
  - { name: pade, degree: 10 }
  - { name: pade-ad, degree: 10 }
  - { name: spectral, slices: 3 }
