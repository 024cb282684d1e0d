function varargout = stein(varargin)
  % STEIN  The solution of a discrete-time Lyapunov equation: X − AXAᴴ = C.
  %
  % [X, rad, info] = verimat.stein(A, C, 'name', value, ...)
  %
  % Operands:
  %     A: n×n
  %     C: n×n, and need not be Hermitian
  %     Q: C by the name that it has in a model
  %
  % Outputs, of which all but the first are in extras:
  %     X: n×n
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('stein', varargin{:});
end
