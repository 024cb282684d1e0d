function varargout = hinfnorm(varargin)
  % HINFNORM  The H∞ norm of a stable system, and a frequency of its peak: sup ‖C(iωE − A)⁻¹B + D‖₂.
  %
  % [X, rad, info] = verimat.hinfnorm(A, B, C, 'name', value, ...)
  % [X, rad, info] = verimat.hinfnorm(A, B, C, D, 'name', value, ...)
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
  %     frequency: where the gain reaches the lower bound, in radians per unit of time or per sample
  %
  % Claims:
  %     stable: every mode has Re λ < 0, or in discrete time |λ| < 1
  %     at-infinity: the gain of D reaches the lower bound, so that no frequency is given
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('hinfnorm', varargin{:});
end
