"""A function for each problem. Written by `deno task lists`. Do not edit."""

# fmt: off
from __future__ import annotations

from typing import TYPE_CHECKING

from ._solve import solve

if TYPE_CHECKING:
    from typing import Unpack

    from ._result import Result
    from ._solve import Operand, Options, System

__all__ = [
    "c2d",
    "care",
    "charpoly",
    "cosm",
    "dare",
    "det",
    "eig",
    "expm",
    "expmv",
    "gram",
    "h2norm",
    "hinfnorm",
    "inv",
    "linsolve",
    "logm",
    "lstsq",
    "lyapunov",
    "nonlinear",
    "polyroots",
    "powm",
    "qme",
    "roots",
    "signm",
    "sinm",
    "sqrtm",
    "stability",
    "stein",
    "svd",
    "sylvester",
]


def expm(
    A: Operand,
    *,
    time: Operand | None = None,
    **options: Unpack[Options],
) -> Result:
    """The matrix exponential: X = exp(TA).

    Operands:
        A: a square matrix

    Options:
        time: the factor T: a decimal or fraction, taken exactly as typed (default: 1)

    Outputs, of which all but the first are in extras:
        X: n×n
    """
    return solve("expm", A, time=time, **options)


def expmv(
    A: Operand,
    V: Operand,
    *,
    time: Operand | None = None,
    **options: Unpack[Options],
) -> Result:
    """The exponential of a large sparse matrix, applied to vectors: X = exp(TA)V.

    Operands:
        A: a square matrix, which stays sparse
        V: the vectors, one a column

    Options:
        time: T, or a list such as 0.5,1,2: decimals or fractions, taken exactly (default: 1)

    Outputs, of which all but the first are in extras:
        X: of the shape of V, at the first time
        time: time2, time3 and so on: X at each further time
    """
    return solve("expmv", A, V, time=time, **options)


def sqrtm(
    A: Operand,
    *,
    start: Operand | None = None,
    **options: Unpack[Options],
) -> Result:
    """The principal square root, whose eigenvalues have positive real parts: X² = A.

    Operands:
        A: a square matrix
        start: a first guess at X

    Outputs, of which all but the first are in extras:
        X: n×n

    Claims:
        principal: every eigenvalue of X has a positive real part
    """
    return solve("sqrtm", A, start=start, **options)


def logm(
    A: Operand,
    **options: Unpack[Options],
) -> Result:
    """The principal matrix logarithm: X = log A.

    Operands:
        A: a square matrix

    Outputs, of which all but the first are in extras:
        X: n×n

    Claims:
        principal: the eigenvalues of X have imaginary parts strictly between −π and π
    """
    return solve("logm", A, **options)


def powm(
    A: Operand,
    *,
    power: Operand | None = None,
    **options: Unpack[Options],
) -> Result:
    """The principal matrix power: X = A^P = exp(P log A).

    Operands:
        A: a square matrix

    Options:
        power: the exponent P, required: a decimal or fraction, taken exactly as typed

    Outputs, of which all but the first are in extras:
        X: n×n

    Claims:
        principal: X is exp(P log A) with the principal logarithm, or P is an integer
    """
    return solve("powm", A, power=power, **options)


def signm(
    A: Operand,
    **options: Unpack[Options],
) -> Result:
    """The matrix sign function: X = sign A = A(A²)^(−1/2).

    Operands:
        A: a square matrix

    Outputs, of which all but the first are in extras:
        X: n×n
    """
    return solve("signm", A, **options)


def cosm(
    A: Operand,
    **options: Unpack[Options],
) -> Result:
    """The matrix cosine: X = cos A.

    Operands:
        A: a square matrix

    Outputs, of which all but the first are in extras:
        X: n×n
    """
    return solve("cosm", A, **options)


def sinm(
    A: Operand,
    **options: Unpack[Options],
) -> Result:
    """The matrix sine: X = sin A.

    Operands:
        A: a square matrix

    Outputs, of which all but the first are in extras:
        X: n×n
    """
    return solve("sinm", A, **options)


def qme(
    A: Operand,
    B: Operand,
    C: Operand,
    *,
    start: Operand | None = None,
    **options: Unpack[Options],
) -> Result:
    """A solvent of a quadratic matrix equation: near the start, else minimal, else any: AX² + BX + C = 0.

    Operands:
        A: n×n, and may be singular
        B: n×n
        C: n×n
        start: a first guess at X

    Outputs, of which all but the first are in extras:
        X: n×n

    Claims:
        minimal: its eigenvalues are smaller in modulus than all other latent roots
    """
    return solve("qme", A, B, C, start=start, **options)


def care(
    *operands: Operand | None,
    A: Operand | None = None,
    G: Operand | None = None,
    Q: Operand | None = None,
    B: Operand | None = None,
    R: Operand | None = None,
    start: Operand | None = None,
    S: Operand | None = None,
    N: Operand | None = None,
    E: Operand | None = None,
    **options: Unpack[Options],
) -> Result:
    """The stabilizing solution of a continuous-time algebraic Riccati equation: AᴴX + XA − XGX + Q = 0.

    care(A, G, Q) or care(A, B, Q, R)

    Operands:
        A: n×n
        G: n×n, Hermitian
        Q: n×n, Hermitian, and may be indefinite
        B: n×m, in place of G = BR⁻¹Bᴴ
        R: m×m, Hermitian, with B; the identity if left out
        start: a first guess at X
        S: n×m, the cross term, MATLAB's N; zero if left out
        E: n×n, nonsingular; the identity if left out

    Outputs, of which all but the first are in extras:
        X: n×n, Hermitian
        gain: K = R⁻¹(BᴴXE + Sᴴ), if B is given

    Claims:
        stabilizing: every eigenvalue of A − GX, or of the pencil (A − BK, E), has a negative real part
    """
    return solve("care", *operands, A=A, G=G, Q=Q, B=B, R=R, start=start, S=S, N=N, E=E, **options)


def dare(
    A: Operand,
    B: Operand,
    Q: Operand,
    R: Operand,
    *,
    S: Operand | None = None,
    N: Operand | None = None,
    E: Operand | None = None,
    start: Operand | None = None,
    **options: Unpack[Options],
) -> Result:
    """The stabilizing solution of a discrete-time algebraic Riccati equation: AᴴXA − EᴴXE − (AᴴXB + S)(R + BᴴXB)⁻¹(BᴴXA + Sᴴ) + Q = 0.

    Operands:
        A: n×n, and may be singular
        B: n×m
        Q: n×n, Hermitian, and may be indefinite
        R: m×m, Hermitian, and may be singular
        S: n×m, the cross term, MATLAB's N; zero if left out
        E: n×n, nonsingular; the identity if left out
        start: a first guess at X

    Outputs, of which all but the first are in extras:
        X: n×n, Hermitian
        gain: K = (R + BᴴXB)⁻¹(BᴴXA + Sᴴ)
        radius: the spectral radius of the closed loop E⁻¹(A − BK)

    Claims:
        stabilizing: every eigenvalue of the closed loop has a modulus below 1
    """
    return solve("dare", A, B, Q, R, S=S, N=N, E=E, start=start, **options)


def sylvester(
    A: Operand,
    B: Operand,
    C: Operand,
    **options: Unpack[Options],
) -> Result:
    """The solution of a Sylvester equation: AX + XB = C.

    Operands:
        A: m×m
        B: n×n
        C: m×n

    Outputs, of which all but the first are in extras:
        X: m×n
    """
    return solve("sylvester", A, B, C, **options)


def lyapunov(
    A: Operand,
    C: Operand,
    *,
    Q: Operand | None = None,
    **options: Unpack[Options],
) -> Result:
    """The solution of a continuous-time Lyapunov equation: AX + XAᴴ = C.

    Operands:
        A: n×n
        C: n×n, and need not be Hermitian
        Q: n×n, in place of C = −Q, as in MATLAB's lyap

    Outputs, of which all but the first are in extras:
        X: n×n
    """
    return solve("lyapunov", A, C, Q=Q, **options)


def stein(
    A: Operand,
    C: Operand,
    *,
    Q: Operand | None = None,
    **options: Unpack[Options],
) -> Result:
    """The solution of a discrete-time Lyapunov equation: X − AXAᴴ = C.

    Operands:
        A: n×n
        C: n×n, and need not be Hermitian
        Q: C by the name that it has in a model

    Outputs, of which all but the first are in extras:
        X: n×n
    """
    return solve("stein", A, C, Q=Q, **options)


def gram(
    *operands: Operand | None,
    A: Operand | None = None,
    B: Operand | None = None,
    C: Operand | None = None,
    E: Operand | None = None,
    observability: bool | None = None,
    discrete: bool | None = None,
    hankel: bool | None = None,
    **options: Unpack[Options],
) -> Result:
    """A Gramian of a stable system, and its Hankel singular values: AWEᴴ + EWAᴴ + BBᴴ = 0.

    gram(A, B)

    Operands:
        A: n×n, stable
        B: n×m; with --observability, C takes its place
        C: p×n, for --observability and --hankel
        E: n×n, nonsingular; the identity if left out

    Options:
        observability: solve AᴴWE + EᴴWA + CᴴC = 0 in its place
        discrete: the system is in discrete time
        hankel: also enclose the Hankel singular values, from A B C

    Outputs, of which all but the first are in extras:
        W: n×n, Hermitian and positive semidefinite
        hankel: one row, descending

    Claims:
        stable: every mode has Re λ < 0, or in discrete time |λ| < 1
    """
    return solve("gram", *operands, A=A, B=B, C=C, E=E, observability=observability, discrete=discrete, hankel=hankel, **options)


def stability(
    *operands: Operand | None,
    A: Operand | None = None,
    B: Operand | None = None,
    K: Operand | None = None,
    E: Operand | None = None,
    discrete: bool | None = None,
    **options: Unpack[Options],
) -> Result:
    """Whether a matrix or closed loop is stable, with its spectral abscissa or radius: max Re λ, or max |λ| in discrete time.

    stability(A) or stability(A, B, K)

    Operands:
        A: n×n
        B: n×m, with a gain
        K: m×n: the gain, which closes the loop as A − BK
        E: n×n, nonsingular; the identity if left out

    Options:
        discrete: the system is in discrete time

    Outputs, of which all but the first are in extras:
        X: 1×1: the spectral abscissa, or with --discrete the radius

    Claims:
        stable: every eigenvalue has Re λ < 0, or in discrete time |λ| < 1
        unstable: an eigenvalue has Re λ > 0, or in discrete time |λ| > 1
    """
    return solve("stability", *operands, A=A, B=B, K=K, E=E, discrete=discrete, **options)


def h2norm(
    *operands: Operand | None,
    A: Operand | None = None,
    B: Operand | None = None,
    C: Operand | None = None,
    D: Operand | None = None,
    E: Operand | None = None,
    discrete: bool | None = None,
    **options: Unpack[Options],
) -> Result:
    """The H₂ norm of a stable system: √trace(CWCᴴ + DDᴴ) for the Gramian W.

    h2norm(A, B, C) or h2norm(A, B, C, D)

    Operands:
        A: n×n, stable
        B: n×m
        C: p×n
        D: p×m; zero if left out
        E: n×n, nonsingular; the identity if left out

    Options:
        discrete: the system is in discrete time

    Outputs, of which all but the first are in extras:
        X: 1×1: the norm

    Claims:
        stable: every mode has Re λ < 0, or in discrete time |λ| < 1
    """
    return solve("h2norm", *operands, A=A, B=B, C=C, D=D, E=E, discrete=discrete, **options)


def hinfnorm(
    *operands: Operand | None,
    A: Operand | None = None,
    B: Operand | None = None,
    C: Operand | None = None,
    D: Operand | None = None,
    E: Operand | None = None,
    discrete: bool | None = None,
    **options: Unpack[Options],
) -> Result:
    """The H∞ norm of a stable system, and a frequency of its peak: sup ‖C(iωE − A)⁻¹B + D‖₂.

    hinfnorm(A, B, C) or hinfnorm(A, B, C, D)

    Operands:
        A: n×n, stable
        B: n×m
        C: p×n
        D: p×m; zero if left out
        E: n×n, nonsingular; the identity if left out

    Options:
        discrete: the system is in discrete time

    Outputs, of which all but the first are in extras:
        X: 1×1: the norm
        frequency: where the gain reaches the lower bound, in radians per unit of time or per sample

    Claims:
        stable: every mode has Re λ < 0, or in discrete time |λ| < 1
        at-infinity: the gain of D reaches the lower bound, so that no frequency is given
    """
    return solve("hinfnorm", *operands, A=A, B=B, C=C, D=D, E=E, discrete=discrete, **options)


def c2d(
    A: Operand,
    B: Operand,
    *,
    E: Operand | None = None,
    time: Operand | None = None,
    **options: Unpack[Options],
) -> Result:
    """A continuous-time system sampled with a zero-order hold: [A b; 0 I] ← exp(T·[A B; 0 0]).

    Operands:
        A: n×n, and may be singular
        B: n×m
        E: n×n, nonsingular; the identity if left out

    Options:
        time: the sampling time T: a decimal or fraction, taken exactly as typed

    Outputs, of which all but the first are in extras:
        A: exp(TA)
        b: the input matrix: the integral of exp(tA)B from 0 to T
    """
    return solve("c2d", A, B, E=E, time=time, **options)


def linsolve(
    A: Operand,
    B: Operand,
    **options: Unpack[Options],
) -> Result:
    """A linear system with any number of right-hand sides: AX = B.

    Operands:
        A: a square matrix
        B: the right-hand sides, one a column

    Outputs, of which all but the first are in extras:
        X: of the shape of B
    """
    return solve("linsolve", A, B, **options)


def lstsq(
    A: Operand,
    B: Operand,
    **options: Unpack[Options],
) -> Result:
    """Least squares for a tall matrix, least norm for a wide one: X = A⁺B.

    Operands:
        A: an m×n matrix of full rank
        B: the right-hand sides, one a column

    Outputs, of which all but the first are in extras:
        X: n rows, and the columns of B
    """
    return solve("lstsq", A, B, **options)


def inv(
    A: Operand,
    **options: Unpack[Options],
) -> Result:
    """The inverse: AX = I.

    Operands:
        A: a square matrix

    Outputs, of which all but the first are in extras:
        X: n×n
    """
    return solve("inv", A, **options)


def det(
    A: Operand,
    **options: Unpack[Options],
) -> Result:
    """The determinant: d = det A.

    Operands:
        A: a square matrix

    Outputs, of which all but the first are in extras:
        d: 1×1
    """
    return solve("det", A, **options)


def eig(
    *operands: Operand | None,
    A: Operand | None = None,
    B: Operand | None = None,
    vectors: bool | None = None,
    hermitian: bool | None = None,
    **options: Unpack[Options],
) -> Result:
    """All eigenvalues of a matrix or pencil, with clusters and invariant subspaces: Ax = λBx.

    eig(A) or eig(A, B)

    Operands:
        A: a square matrix
        B: a nonsingular matrix; by default the identity

    Options:
        vectors: also enclose eigenvectors, and a basis for each cluster
        hermitian: of an interval matrix, take only the Hermitian members, with B positive definite

    Outputs, of which all but the first are in extras:
        values: one row: a disc for each eigenvalue, with multiplicity
        vectors: column k is an eigenvector for entry k; those of a cluster span its invariant subspace

    Claims:
        exists: the entries hold all the values, each as often as its multiplicity
        real: all are real
        ordered: entry k holds the k-th smallest
        simple: no two are equal
        orthonormal: the vectors are orthonormal
    """
    return solve("eig", *operands, A=A, B=B, vectors=vectors, hermitian=hermitian, **options)


def svd(
    A: Operand,
    *,
    vectors: bool | None = None,
    **options: Unpack[Options],
) -> Result:
    """The singular values of a matrix of any shape and rank, descending: A = UΣVᴴ.

    Operands:
        A: a matrix

    Options:
        vectors: also enclose the singular vectors

    Outputs, of which all but the first are in extras:
        values: one row of min(m, n) intervals, descending
        u: orthonormal left singular vectors
        v: orthonormal right singular vectors

    Claims:
        exists: the entries hold all the singular values, each as often as its multiplicity
        ordered: entry k holds the k-th largest
        full-rank: none is zero
    """
    return solve("svd", A, vectors=vectors, **options)


def polyroots(
    P: Operand,
    **options: Unpack[Options],
) -> Result:
    """All roots of a polynomial, with multiplicity: p(x) = 0.

    Operands:
        P: the coefficients: one row, highest power first

    Outputs, of which all but the first are in extras:
        roots: one row: a disc for each root, with multiplicity

    Claims:
        exists: the entries hold all the values, each as often as its multiplicity
        real: all are real
        ordered: entry k holds the k-th smallest
        simple: no two are equal
    """
    return solve("polyroots", P, **options)


def charpoly(
    A: Operand,
    *,
    shrink: int | None = None,
    **options: Unpack[Options],
) -> Result:
    """The coefficients of the characteristic polynomial: one row, highest power first: det(xI − A).

    Operands:
        A: a square matrix

    Options:
        shrink: divide A by 2 to this power, to keep the coefficients in range

    Outputs, of which all but the first are in extras:
        p: one row of n + 1 coefficients
    """
    return solve("charpoly", A, shrink=shrink, **options)


def nonlinear(
    system: System,
    *,
    start: Operand | None = None,
    **options: Unpack[Options],
) -> Result:
    """A root of a system of equations, near a start: f(x) = 0.

    Operands:
        start: a row or column near the root

    Outputs, of which all but the first are in extras:
        x: one row, an entry for each variable
    """
    return solve("nonlinear", system, start=start, **options)


def roots(
    system: System,
    *,
    box: Operand | None = None,
    max_boxes: int | None = None,
    **options: Unpack[Options],
) -> Result:
    """All roots of a system of equations in a box: f(x) = 0.

    Operands:
        box: a row [lo hi] for each unknown

    Options:
        max_boxes: the most boxes to examine (default: 200000)

    Outputs, of which all but the first are in extras:
        x: a row for each root, which holds no other

    Claims:
        complete: the box holds no other root
    """
    return solve("roots", system, box=box, max_boxes=max_boxes, **options)
