plugins: [./family.ts]
problem: expm
inputs:
  - { generator: "family", n: [10, 20, 40] }
methods: [auto, taylor-ps]
charts:
  - { x: n, y: digits }
  - { x: n, y: seconds, scale: log }
