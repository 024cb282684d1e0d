version: 1
problem: care
inputs:
  - { generator: random-care, n: [2, 3] }
methods: [auto, schur]
