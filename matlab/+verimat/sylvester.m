function varargout = sylvester(varargin)
  % SYLVESTER  The solution of a Sylvester equation: AX + XB = C.
  %
  % [X, rad, info] = verimat.sylvester(A, B, C, 'name', value, ...)
  %
  % Operands:
  %     A: m×m
  %     B: n×n
  %     C: m×n
  %
  % Outputs, of which all but the first are in extras:
  %     X: m×n
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('sylvester', varargin{:});
end
