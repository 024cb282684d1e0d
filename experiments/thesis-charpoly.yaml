# verimat run experiments/thesis-charpoly.yaml --out results/thesis-charpoly
title: Mahmood's methods for the characteristic polynomial
problem: charpoly
seed: 1990
repeats: 1
timeout: 120
inputs:
  - { generator: thesis-charpoly, example: graded-4, label: graded-4 }
  - { generator: thesis-charpoly, example: clustered-12, label: clustered-12 }
  - { generator: thesis-charpoly, example: derogatory-3, label: derogatory-3 }
  - { generator: thesis-charpoly, example: deficient-3, label: deficient-3 }
  - { generator: thesis-charpoly, example: wilson-4, label: wilson-4 }
  - { generator: thesis-charpoly, example: sparse-8, label: sparse-8 }
  - { generator: thesis-charpoly, example: quotient-12, label: quotient-12 }
  - { generator: thesis-charpoly, example: quotient-16, label: quotient-16 }
  - { generator: random-normal, n: [10, 25, 50, 100, 200] }
  - { generator: random-integer, n: [10, 25, 50, 100] }
  - { generator: wide-spectrum, n: 12, decades: [1, 2, 3, 4, 6, 8, 10], draws: 3 }
methods:
  - auto
  - leverrier
  - faddeev-leverrier
  - danilevski
  - danilevski-extended
  - block-frobenius
  - { name: krylov, max_n: 100 }
  - interpolation
  - eigenvalues
formats: [png, svg]
charts:
  - name: examples
    title: True error on the worked examples
    kind: heat
    y: error
    where: {
      input: [
        graded-4,
        clustered-12,
        derogatory-3,
        deficient-3,
        wilson-4,
        sparse-8,
        quotient-12,
        quotient-16,
      ],
    }
  - name: time
    title: Time against order
    x: n
    y: seconds
    scale: log
    x_scale: log
    where: { input: [random-normal, random-integer] }
  - name: order
    title: True error against order
    x: n
    y: error
    x_scale: log
    where: { input: [random-normal, random-integer] }
  - name: spread
    title: True error against the decades that the spectrum spans
    x: decades
    y: error
    where: { input: wide-spectrum }
  - name: profile
    title: Performance profile of time
    kind: profile
    y: seconds
