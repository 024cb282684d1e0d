function varargout = stability(varargin)
  % STABILITY  Whether a matrix or closed loop is stable, with its spectral abscissa or radius: max Re λ, or max |λ| in discrete time.
  %
  % [X, rad, info] = verimat.stability(A, 'name', value, ...)
  % [X, rad, info] = verimat.stability(A, B, K, 'name', value, ...)
  %
  % Operands:
  %     A: n×n
  %     B: n×m, with a gain
  %     K: m×n: the gain, which closes the loop as A − BK
  %     E: n×n, nonsingular; the identity if left out
  %
  % Options:
  %     discrete: the system is in discrete time
  %
  % Outputs, of which all but the first are in extras:
  %     X: 1×1: the spectral abscissa, or with --discrete the radius
  %
  % Claims:
  %     stable: every eigenvalue has Re λ < 0, or in discrete time |λ| < 1
  %     unstable: an eigenvalue has Re λ > 0, or in discrete time |λ| > 1
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('stability', varargin{:});
end
