function varargout = h2norm(varargin)
  % H2NORM  The H₂ norm of a stable system: √trace(CWCᴴ + DDᴴ) for the Gramian W.
  %
  % [X, rad, info] = verimat.h2norm(A, B, C, 'name', value, ...)
  % [X, rad, info] = verimat.h2norm(A, B, C, D, 'name', value, ...)
  %
  % Operands:
  %     A: n×n, stable
  %     B: n×m
  %     C: p×n
  %     D: p×m; zero if left out
  %     E: n×n, nonsingular; the identity if left out
  %
  % Options:
  %     discrete: the system is in discrete time
  %
  % Outputs, of which all but the first are in extras:
  %     X: 1×1: the norm
  %
  % Claims:
  %     stable: every mode has Re λ < 0, or in discrete time |λ| < 1
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('h2norm', varargin{:});
end
