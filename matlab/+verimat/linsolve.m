function varargout = linsolve(varargin)
  % LINSOLVE  A linear system with any number of right-hand sides: AX = B.
  %
  % [X, rad, info] = verimat.linsolve(A, B, 'name', value, ...)
  %
  % Operands:
  %     A: a square matrix
  %     B: the right-hand sides, one a column
  %
  % Outputs, of which all but the first are in extras:
  %     X: of the shape of B
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('linsolve', varargin{:});
end
