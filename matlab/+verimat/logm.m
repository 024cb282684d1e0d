function varargout = logm(varargin)
  % LOGM  The principal matrix logarithm: X = log A.
  %
  % [X, rad, info] = verimat.logm(A, 'name', value, ...)
  %
  % Operands:
  %     A: a square matrix
  %
  % Outputs, of which all but the first are in extras:
  %     X: n×n
  %
  % Claims:
  %     principal: the eigenvalues of X have imaginary parts strictly between −π and π
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('logm', varargin{:});
end
