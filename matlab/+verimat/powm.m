function varargout = powm(varargin)
  % POWM  The principal matrix power: X = A^P = exp(P log A).
  %
  % [X, rad, info] = verimat.powm(A, 'name', value, ...)
  %
  % Operands:
  %     A: a square matrix
  %
  % Options:
  %     power: the exponent P, required: a decimal or fraction, taken exactly as typed
  %
  % Outputs, of which all but the first are in extras:
  %     X: n×n
  %
  % Claims:
  %     principal: X is exp(P log A) with the principal logarithm, or P is an integer
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('powm', varargin{:});
end
