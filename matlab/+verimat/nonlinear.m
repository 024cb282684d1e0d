function varargout = nonlinear(varargin)
  % NONLINEAR  A root of a system of equations, near a start: f(x) = 0.
  %
  % [X, rad, info] = verimat.nonlinear(system, 'name', value, ...)
  %
  % Operands:
  %     start: a row or column near the root
  %
  % Outputs, of which all but the first are in extras:
  %     x: one row, an entry for each variable
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('nonlinear', varargin{:});
end
