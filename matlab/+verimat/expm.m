function varargout = expm(varargin)
  % EXPM  The matrix exponential: X = exp(TA).
  %
  % [X, rad, info] = verimat.expm(A, 'name', value, ...)
  %
  % Operands:
  %     A: a square matrix
  %
  % Options:
  %     time: the factor T: a decimal or fraction, taken exactly as typed (default: 1)
  %
  % Outputs, of which all but the first are in extras:
  %     X: n×n
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('expm', varargin{:});
end
