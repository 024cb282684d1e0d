function varargout = signm(varargin)
  % SIGNM  The matrix sign function: X = sign A = A(A²)^(−1/2).
  %
  % [X, rad, info] = verimat.signm(A, 'name', value, ...)
  %
  % Operands:
  %     A: a square matrix
  %
  % Outputs, of which all but the first are in extras:
  %     X: n×n
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('signm', varargin{:});
end
