# Examples 1 to 11 of Frommer and Hashemi (2020); see docs/papers/frommer-hashemi.md.
title: Enclosures of the matrix exponential, after Frommer and Hashemi
problem: expm
seed: 1
repeats: 1
warmup: 0.05
condition: false

inputs:
  - { generator: helmert, n: &sizes [50, 100, 200, 600] }
  - { generator: forsythe, n: *sizes }
  - { generator: lesp, n: *sizes }
  - { generator: random-diagonalizable, n: *sizes }
  - { generator: triw, n: *sizes }
  - { generator: rotated-blocks, n: [51, 99, 198, 600] }
  - { generator: ris, n: *sizes }
  - { generator: orthog-sine, n: *sizes }
  - { generator: random-symmetric, n: *sizes }
  - { generator: prolate, n: *sizes }
  - { generator: poisson, n: [49, 100, 196, 625] }

# Size limits keep the study within minutes of one core. ver has a study of its own at the
# largest order. In plain double, that
# order is left to the three polynomial methods, pade and one of the -ad variants.
methods:
  - auto
  - scaling-squaring
  - taylor-horner
  - taylor-ps
  - pade
  - contour
  - chebyshev
  - taylor-horner-ad
  - taylor-ps-ad
  - pade-ad
  - contour-ad
  - chebyshev-ad
  - spectral
  - pade-bm
  - { name: ver, max_n: 100 }
  - { name: taylor-horner, slices: 1 }
  - { name: taylor-ps, slices: 1 }
  - { name: pade, slices: 1 }
  - { name: contour, slices: 1, max_n: 200 }
  - { name: chebyshev, slices: 1 }
  - { name: taylor-horner-ad, slices: 1, max_n: 200 }
  - { name: taylor-ps-ad, slices: 1 }
  - { name: pade-ad, slices: 1, max_n: 200 }
  - { name: contour-ad, slices: 1, max_n: 200 }
  - { name: chebyshev-ad, slices: 1, max_n: 200 }
  - { name: spectral, slices: 1, max_n: 200 }
  - { name: pade-bm, slices: 1, max_n: 200 }
  - { name: ver, slices: 1, max_n: 100 }

formats: [png, svg]
charts:
  - name: digits
    title: Digits at the default working precision
    kind: heat
    y: resolved_digits
    where:
      label: &default
        - auto
        - taylor-horner
        - taylor-ps
        - pade
        - contour
        - chebyshev
        - taylor-horner-ad
        - taylor-ps-ad
        - pade-ad
        - contour-ad
        - chebyshev-ad
        - spectral
        - pade-bm
        - ver
  - name: digits-plain
    title: Digits with plain double products
    kind: heat
    y: resolved_digits
    series: method
    where: { slices: 1 }
  - name: normwise-digits
    title: Normwise digits at the default working precision
    kind: heat
    y: normwise_digits
    where: { label: *default }
  - name: time
    title: Time at the default working precision
    kind: heat
    y: seconds
    where:
      label: [
        auto,
        scaling-squaring,
        taylor-horner,
        taylor-ps,
        pade,
        contour,
        chebyshev,
        taylor-ps-ad,
        spectral,
        pade-bm,
        ver,
      ]
  - name: growth
    title: Time against order
    x: n
    y: seconds
    scale: log
    x_scale: log
    where:
      input: [helmert, lesp, ris]
      label: [auto, scaling-squaring, taylor-ps, pade, contour, ver]
  - name: entry-errors
    title: Relative radii of the entries, and errors of the unverified baseline
    kind: entry-errors
    where:
      input: ris
      n: 600
      label: [
        auto,
        scaling-squaring,
        taylor-horner,
        taylor-ps,
        pade,
        contour,
        chebyshev,
        taylor-ps-ad,
      ]
  - name: digit-histogram
    title: Proved digits, and correct digits of the unverified baseline
    kind: digit-histogram
    where: { input: ris, n: 600, label: [auto, scaling-squaring, chebyshev] }
