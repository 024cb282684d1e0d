title: Hashemi and Dehghan (2010), enclosures of solvents of AX² + BX + C = 0
problem: qme
seed: 1
condition: false
inputs:
  - { generator: mass-spring, n: [10, 20, 40, 50, 100, 200] }
  - { generator: qbd }
  # The paper names no solvent of this one. The start is the one that auto picks, to six decimals.
  - { generator: frank-gcdmat, n: 20, start: data/frank_gcdmat_start.csv }
methods:
  - auto
  - newton-line-search
  - krawczyk
  - krawczyk-modified
  - functional-iteration
  # Plain double arithmetic, as in the paper.
  - { name: krawczyk, slices: 1, max_n: 20 }
  - { name: krawczyk-modified, slices: 1 }
formats: [png, svg]
charts:
  - name: radius
    title: Largest radius on mass-spring
    x: n
    y: max_radius
    x_scale: log
    where: { input: mass-spring }
  - name: time
    title: Time on mass-spring
    x: n
    y: seconds
    scale: log
    x_scale: log
    where: { input: mass-spring }
