# verimat run experiments/thesis-sqrtm.yaml --out results/thesis-sqrtm
title: Mahmood's methods for the square root
problem: sqrtm
seed: 1990
repeats: 1
timeout: 120
inputs:
  - { generator: thesis-sqrtm, example: definite-3, label: definite-3 }
  - { generator: thesis-sqrtm, example: wide-spectrum-3, label: wide-spectrum-3 }
  - { generator: thesis-sqrtm, example: singular-4, label: singular-4 }
  - { generator: thesis-sqrtm, example: blocks-8, label: blocks-8 }
  - { generator: thesis-sqrtm, example: banded-16, label: banded-16 }
  - { generator: thesis-sqrtm, example: nilpotent-2, label: nilpotent-2 }
  - { generator: thesis-sqrtm, example: idempotent-2, label: idempotent-2 }
  - { generator: random-sqrtm, n: [5, 10, 20, 50, 100, 200] }
  - { generator: wide-spectrum, n: 6, decades: [1, 2, 4, 6, 8, 10, 12], draws: 3 }
methods:
  - auto
  - { name: elimination-1, max_n: 50 }
  - { name: elimination-1-schur, max_n: 50 }
  - { name: elimination-2, max_n: 100 }
  - { name: elimination-3, max_n: 50 }
  - { name: elimination-3, charpoly: faddeev-leverrier, label: elimination-3-faddeev, max_n: 50 }
  - newton
  - { name: newton, simplified: true, label: newton-simplified }
  - denman-beavers
  - hoskins-walton
  - schur
  - schur-real
  - { name: minimize, max_n: 20 }
formats: [png, svg]
charts:
  - name: examples
    title: True error on the worked examples
    kind: heat
    y: error
    where: { input: [definite-3, wide-spectrum-3, blocks-8, banded-16] }
  - name: history
    title: Residual against iteration
    kind: history
    where: { input: [definite-3, wide-spectrum-3, singular-4, banded-16] }
  - name: time
    title: Time against order
    x: n
    y: seconds
    scale: log
    x_scale: log
    where: { input: random-sqrtm }
  - name: condition
    title: True error against condition
    kind: scatter
    x: condition
    y: error
    where: { input: wide-spectrum }
  - name: profile
    title: Performance profile of time
    kind: profile
    y: seconds
