plugins: [./inv.ts]
problem: "inv"
inputs:
  - { generator: inv-random, n: [10, 20, 40] }
methods:
  - { name: auto, slices: [1, 2] }
charts:
  - { x: n, y: digits }
  - { x: n, y: seconds, scale: log }
