# The method ver at the order of Frommer and Hashemi's tables; see docs/papers/frommer-hashemi.md.
title: The exponential by verified eigenvectors, at order 600
problem: expm
seed: 1
repeats: 1
warmup: 0
timeout: 30
condition: false
inputs:
  - { generator: helmert, n: 600 }
  - { generator: forsythe, n: 600 }
  - { generator: lesp, n: 600 }
  - { generator: random-diagonalizable, n: 600 }
  - { generator: triw, n: 600 }
  - { generator: rotated-blocks, n: 600 }
  - { generator: ris, n: 600 }
  - { generator: orthog-sine, n: 600 }
  - { generator: random-symmetric, n: 600 }
  - { generator: prolate, n: 600 }
  - { generator: poisson, n: 625 }
methods:
  - ver
