problem: expm
repeats: 3
inputs:
  - { generator: helmert, n: [4, 8, 16] }
  - { label: two-by-two, matrices: { A: [[-49, 24], [-64, 31]] } }
methods: [auto, scaling-squaring, { name: pade, slices: [1, 2] }]
charts:
  - { x: n, y: digits, where: { input: helmert } }
  - { kind: bar, y: seconds, scale: log }
