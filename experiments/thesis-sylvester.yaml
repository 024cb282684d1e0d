# verimat run experiments/thesis-sylvester.yaml --out results/thesis-sylvester
title: Classical methods for the Sylvester equation
problem: sylvester
seed: 1990
repeats: 1
timeout: 120
inputs:
  - { generator: thesis-sylvester, example: identity-step, label: identity-step }
  - { generator: thesis-sylvester, example: singular-step, label: singular-step }
  - { generator: random-sylvester, n: [5, 10, 20, 50, 100, 200] }
  - { generator: close-spectra, n: 10, decades: [0, 2, 4, 6, 8, 10, 12], draws: 3 }
methods:
  - auto
  - bartels-stewart
  - hessenberg-schur
  - { name: kronecker, max_n: 20 }
formats: [png, svg]
charts:
  - name: time
    title: Time against order
    x: n
    y: seconds
    scale: log
    x_scale: log
    where: { input: random-sylvester }
  - name: condition
    title: True error against condition
    kind: scatter
    x: condition
    y: error
    where: { input: close-spectra }
  - name: profile
    title: Performance profile of time
    kind: profile
    y: seconds
