# yaml-language-server: $schema=../docs/spec.schema.json
title: Four ways to exp(A)
problem: expm
seed: 1
repeats: 3
inputs:
  - { generator: helmert, n: [10, 20, 40, 80] }
  - { generator: random-diagonalizable, n: [10, 20, 40, 80] }
methods: [auto, taylor-ps, pade, scaling-squaring]
charts:
  - { name: digits, title: Digits proved, x: n, y: normwise_digits }
  - { name: time, title: Time, x: n, y: seconds, scale: log }
  - { name: entries, title: Accuracy of the entries, kind: entry-errors, where: { n: 80 } }
