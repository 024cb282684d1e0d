function varargout = det(varargin)
  % DET  The determinant: d = det A.
  %
  % [X, rad, info] = verimat.det(A, 'name', value, ...)
  %
  % Operands:
  %     A: a square matrix
  %
  % Outputs, of which all but the first are in extras:
  %     d: 1×1
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('det', varargin{:});
end
