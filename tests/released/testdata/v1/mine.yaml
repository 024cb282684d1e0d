plugins: [./mine.ts]
problem: expm
inputs:
  - { generator: helmert, n: [10, 20, 40] }
methods:
  - auto
  - { name: "mine", degree: [8, 12] }
charts:
  - { x: n, y: digits }
  - { x: n, y: seconds, scale: log }
