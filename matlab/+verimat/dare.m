function varargout = dare(varargin)
  % DARE  The stabilizing solution of a discrete-time algebraic Riccati equation: AᴴXA − EᴴXE − (AᴴXB + S)(R + BᴴXB)⁻¹(BᴴXA + Sᴴ) + Q = 0.
  %
  % [X, rad, info] = verimat.dare(A, B, Q, R, 'name', value, ...)
  %
  % Operands:
  %     A: n×n, and may be singular
  %     B: n×m
  %     Q: n×n, Hermitian, and may be indefinite
  %     R: m×m, Hermitian, and may be singular
  %     S: n×m, the cross term, MATLAB's N; zero if left out
  %     E: n×n, nonsingular; the identity if left out
  %     start: a first guess at X
  %
  % Outputs, of which all but the first are in extras:
  %     X: n×n, Hermitian
  %     gain: K = (R + BᴴXB)⁻¹(BᴴXA + Sᴴ)
  %     radius: the spectral radius of the closed loop E⁻¹(A − BK)
  %
  % Claims:
  %     stabilizing: every eigenvalue of the closed loop has a modulus below 1
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('dare', varargin{:});
end
