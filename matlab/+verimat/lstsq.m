function varargout = lstsq(varargin)
  % LSTSQ  Least squares for a tall matrix, least norm for a wide one: X = A⁺B.
  %
  % [X, rad, info] = verimat.lstsq(A, B, 'name', value, ...)
  %
  % Operands:
  %     A: an m×n matrix of full rank
  %     B: the right-hand sides, one a column
  %
  % Outputs, of which all but the first are in extras:
  %     X: n rows, and the columns of B
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('lstsq', varargin{:});
end
