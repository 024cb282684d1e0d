# Tables 5.1 to 5.4 of Hou and Zhang (2019). As there, the proofs start from the limit of Newton's
# method, which is not timed, except that three-equations keeps its rough start.
title: Hou and Zhang's verification of nonlinear systems
problem: nonlinear
repeats: 3
inputs:
  - { generator: three-equations }
  - { generator: abbott-brent, refined: true, n: [50, 100, 200, 500, 1000, 2000] }
  - { generator: boundary-value, refined: true, n: [50, 100, 200, 500, 1000, 2000] }
  - { generator: integral-equation, refined: true, n: [10, 20, 50, 100] }
  - generator: integral-equation
    label: integral-equation-printed
    reading: printed
    refined: true
    n: [10, 20, 50, 100]
methods:
  - { name: rump, newton: false, label: rump }
  - { name: hou-zhang, newton: false, label: hou-zhang }
  - auto
formats: [png, svg]
charts:
  - name: radius
    title: Largest relative radius
    x: n
    y: max_relative_radius
    scale: log
    x_scale: log
    where: &families
      input: [abbott-brent, boundary-value, integral-equation, integral-equation-printed]
  - { name: time, title: Time, x: n, y: seconds, scale: log, x_scale: log, where: *families }
