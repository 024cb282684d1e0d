function varargout = c2d(varargin)
  % C2D  A continuous-time system sampled with a zero-order hold: [A b; 0 I] ← exp(T·[A B; 0 0]).
  %
  % [X, rad, info] = verimat.c2d(A, B, 'name', value, ...)
  %
  % Operands:
  %     A: n×n, and may be singular
  %     B: n×m
  %     E: n×n, nonsingular; the identity if left out
  %
  % Options:
  %     time: the sampling time T: a decimal or fraction, taken exactly as typed
  %
  % Outputs, of which all but the first are in extras:
  %     A: exp(TA)
  %     b: the input matrix: the integral of exp(tA)B from 0 to T
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('c2d', varargin{:});
end
