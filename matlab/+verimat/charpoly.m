function varargout = charpoly(varargin)
  % CHARPOLY  The coefficients of the characteristic polynomial: one row, highest power first: det(xI − A).
  %
  % [X, rad, info] = verimat.charpoly(A, 'name', value, ...)
  %
  % Operands:
  %     A: a square matrix
  %
  % Options:
  %     shrink: divide A by 2 to this power, to keep the coefficients in range
  %
  % Outputs, of which all but the first are in extras:
  %     p: one row of n + 1 coefficients
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('charpoly', varargin{:});
end
