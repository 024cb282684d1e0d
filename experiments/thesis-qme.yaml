# verimat run experiments/thesis-qme.yaml --out results/thesis-qme
title: Mahmood's methods for the quadratic matrix equation
problem: qme
seed: 1990
repeats: 1
timeout: 120
inputs:
  - { generator: thesis-qme, example: five-solvents, label: five-solvents }
  - { generator: thesis-qme, example: singular-start, label: singular-start }
  - { generator: thesis-qme, example: four-solvents, label: four-solvents }
  - { generator: thesis-qme, example: far-start, label: far-start }
  - { generator: thesis-qme, example: five-from-identity, label: five-from-identity }
  - { generator: thesis-qme, example: newton-diverges, label: newton-diverges }
  - { generator: thesis-qme, example: lancaster-4, label: lancaster-4 }
  - { generator: thesis-qme, example: triangular-6, label: triangular-6 }
  - { generator: thesis-qme, example: tridiagonal-8, label: tridiagonal-8 }
  - { generator: random-qme, n: [5, 10, 20, 50, 100] }
  - { generator: close-solvents, n: 5, decades: [0, 1, 2, 3, 4, 5, 6], draws: 3 }
methods:
  - auto
  - { name: elimination, max_n: 50 }
  - { name: elimination, charpoly: faddeev-leverrier, label: elimination-faddeev, max_n: 20 }
  - newton
  - matrix-polynomial
  - { name: minimize, max_n: 20 }
  - minimize-sylvester
  - { name: minimize-sylvester, frozen: true, label: minimize-frozen }
  - latent-vectors
formats: [png, svg]
charts:
  - name: examples
    title: True error on the worked examples
    kind: heat
    y: error
    where: {
      input: [
        five-solvents,
        singular-start,
        four-solvents,
        far-start,
        five-from-identity,
        newton-diverges,
        lancaster-4,
        triangular-6,
        tridiagonal-8,
      ],
    }
  - name: history
    title: Residual against iteration
    kind: history
    where: {
      input: [five-solvents, singular-start, far-start, newton-diverges, lancaster-4, triangular-6],
    }
  - name: time
    title: Time against order
    x: n
    y: seconds
    scale: log
    x_scale: log
    where: { input: random-qme }
  - name: condition
    title: True error against condition
    kind: scatter
    x: condition
    y: error
    where: { input: close-solvents }
  - name: profile
    title: Performance profile of time
    kind: profile
    y: seconds
