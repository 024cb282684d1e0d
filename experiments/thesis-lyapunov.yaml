# verimat run experiments/thesis-lyapunov.yaml --out results/thesis-lyapunov
title: The Bartels-Stewart method for the Lyapunov equation
problem: lyapunov
seed: 1990
repeats: 1
timeout: 120
inputs:
  - { generator: thesis-lyapunov, example: riccati-step, label: riccati-step }
  - { generator: random-lyapunov, n: [5, 10, 20, 50, 100, 200] }
  - { generator: lightly-damped, n: 10, decades: [0, 2, 4, 6, 8, 10, 12], draws: 3 }
methods: [auto, bartels-stewart]
formats: [png, svg]
charts:
  - name: time
    title: Time against order
    x: n
    y: seconds
    scale: log
    x_scale: log
    where: { input: random-lyapunov }
  - name: condition
    title: True error against condition
    kind: scatter
    x: condition
    y: error
    where: { input: lightly-damped }
