function varargout = care(varargin)
  % CARE  The stabilizing solution of a continuous-time algebraic Riccati equation: AᴴX + XA − XGX + Q = 0.
  %
  % [X, rad, info] = verimat.care(A, G, Q, 'name', value, ...)
  % [X, rad, info] = verimat.care(A, B, Q, R, 'name', value, ...)
  %
  % Operands:
  %     A: n×n
  %     G: n×n, Hermitian
  %     Q: n×n, Hermitian, and may be indefinite
  %     B: n×m, in place of G = BR⁻¹Bᴴ
  %     R: m×m, Hermitian, with B; the identity if left out
  %     start: a first guess at X
  %     S: n×m, the cross term, MATLAB's N; zero if left out
  %     E: n×n, nonsingular; the identity if left out
  %
  % Outputs, of which all but the first are in extras:
  %     X: n×n, Hermitian
  %     gain: K = R⁻¹(BᴴXE + Sᴴ), if B is given
  %
  % Claims:
  %     stabilizing: every eigenvalue of A − GX, or of the pencil (A − BK, E), has a negative real part
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('care', varargin{:});
end
