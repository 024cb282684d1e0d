function varargout = sqrtm(varargin)
  % SQRTM  The principal square root, whose eigenvalues have positive real parts: X² = A.
  %
  % [X, rad, info] = verimat.sqrtm(A, 'name', value, ...)
  %
  % Operands:
  %     A: a square matrix
  %     start: a first guess at X
  %
  % Outputs, of which all but the first are in extras:
  %     X: n×n
  %
  % Claims:
  %     principal: every eigenvalue of X has a positive real part
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('sqrtm', varargin{:});
end
