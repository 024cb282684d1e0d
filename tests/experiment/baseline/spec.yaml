# What `verimat compare` guards in the tests. To accept a change in digits or proofs:
#   deno task verimat run tests/experiment/baseline/spec.yaml --out out/baseline
#   cp out/baseline/results.csv tests/experiment/baseline/
problem: expm
warmup: 0
inputs:
  - { generator: helmert, n: [8, 40] }
  - { generator: lesp, n: 16 }
  - { generator: triw, n: 16 }
  - { generator: ris, n: 16 }
  - { generator: random-symmetric, n: 16 }
methods: [auto, taylor-ps, pade, contour, chebyshev]
