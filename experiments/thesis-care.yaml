# verimat run experiments/thesis-care.yaml --out results/thesis-care
title: Mahmood's methods for the Riccati equation
problem: care
seed: 1990
repeats: 1
timeout: 120
inputs:
  - { generator: thesis-care, example: double-integrator, label: double-integrator }
  - { generator: thesis-care, example: unsymmetric-start, label: unsymmetric-start }
  - { generator: thesis-care, example: single-input-4, label: single-input-4 }
  - { generator: thesis-care, example: single-input-12, label: single-input-12 }
  - { generator: random-care, n: [5, 10, 20, 50, 100] }
  - { generator: weak-input, n: 8, decades: [0, 2, 4, 6, 8, 10], draws: 3 }
methods:
  - auto
  - eigenvector
  - schur
  - hamiltonian-schur
  - newton
  - sparse-newton
  - sign
  - { name: sign, refine: false, label: sign-unrefined }
  - quadratic
  - { name: minimize, max_n: 12 }
formats: [png, svg]
charts:
  - name: examples
    title: True error on the worked examples
    kind: heat
    y: error
    where: { input: [double-integrator, unsymmetric-start, single-input-4, single-input-12] }
  - name: history
    title: Residual against iteration
    kind: history
    where: { input: [double-integrator, unsymmetric-start, single-input-4, single-input-12] }
  - name: time
    title: Time against order
    x: n
    y: seconds
    scale: log
    x_scale: log
    where: { input: random-care }
  - name: condition
    title: True error against condition
    kind: scatter
    x: condition
    y: error
    where: { input: weak-input }
  - name: profile
    title: Performance profile of time
    kind: profile
    y: seconds
