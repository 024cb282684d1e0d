function varargout = cosm(varargin)
  % COSM  The matrix cosine: X = cos A.
  %
  % [X, rad, info] = verimat.cosm(A, 'name', value, ...)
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
  [varargout{1:max(nargout, 1)}] = verimat.solve('cosm', varargin{:});
end
