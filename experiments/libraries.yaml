# Needs Octave, and SciPy and python-flint in python3 or in the Python that VERIMAT_PYTHON names.
title: How accurate is your library's matrix exponential?
problem: expm
repeats: 3
timeout: 120
condition: false
inputs:
  - { generator: helmert, n: [25, 100] }
  - { generator: forsythe, n: [25, 100] }
  - { generator: lesp, n: [25, 100] }
  - { generator: random-diagonalizable, n: [25, 100] }
  - { generator: triw, n: [25, 100] }
  - { generator: rotated-blocks, n: [24, 99] }
  - { generator: ris, n: [25, 100] }
  - { generator: orthog-sine, n: [25, 100] }
  - { generator: random-symmetric, n: [25, 100] }
  - { generator: prolate, n: [25, 100] }
  - { generator: poisson, n: [25, 100] }
  # Moler and Van Loan (1978).
  - label: moler-van-loan
    as_double: true
    matrices:
      A: [[-49, 24], [-64, 31]]
  # Ward (1977), example 3.
  - label: ward-3
    as_double: true
    matrices:
      A: [[-131, 19, 18], [-390, 56, 54], [-387, 57, 52]]
  # Al-Mohy and Higham (2009).
  - label: overscaling-1e8
    as_double: true
    matrices:
      A: [[1, 100000000], [0, -1]]
  - label: overscaling-1e17
    as_double: true
    matrices:
      A: [[1, 1e+17], [0, 1]]
  - label: overscaling-block
    as_double: true
    matrices:
      A: [
        [-499, 500, 10000000000, 10000000000],
        [-500, 501, 10000000000, 10000000000],
        [0, 0, 499, -500],
        [0, 0, 500, -501],
      ]
  # From public bug reports.
  - label: moler-badly-scaled
    as_double: true
    matrices:
      A: [
        [0, 1e-08, 0],
        [-20066666666.666668, -3, 20000000000],
        [66.66666666666667, 0, -66.66666666666667],
      ]
  - label: stiff-triangular-2x2
    as_double: true
    matrices:
      A: [[-247.044225955, 0], [6283.1853, -6283.1853]]
  - label: markov-cycle
    as_double: true
    matrices:
      A: [[-200, 100, 100, 0], [100, -200, 0, 100], [100, 0, -200, 100], [0, 100, 100, -200]]
  - label: imaginary-2x2
    as_double: true
    matrices:
      A: { re: [[0, 0], [0, 0]], im: [[1, 2], [-1, 3]] }
  - label: small-norm
    as_double: true
    matrices:
      A: [[0.017805101599905476, 0.1722176715660912], [-0.2029362425481171, 0.06295344181270353]]
methods:
  - auto
  - { name: scipy, python: "programs/scipy_expm.py:solve" }
  - { name: octave, octave: programs/octave_expm.m }
  - { name: flint, python: "programs/flint_expm.py:solve" }
formats: [png, svg]
charts:
  - name: accuracy
    title: True errors of SciPy and Octave, and radii of auto and FLINT
    kind: heat
    y: error_or_radius
  - name: entries
    title: Correct digits of the entries
    kind: heat
    y: correct_digits
  - name: time
    title: Time on the generated inputs
    kind: scatter
    x: input
    y: seconds
    scale: log
    where: { n: [99, 100] }
  - { name: profile, title: Time to twelve digits, kind: profile, threshold: 1e-12 }
