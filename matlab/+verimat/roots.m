function varargout = roots(varargin)
  % ROOTS  All roots of a system of equations in a box: f(x) = 0.
  %
  % [X, rad, info] = verimat.roots(system, 'name', value, ...)
  %
  % Operands:
  %     box: a row [lo hi] for each unknown
  %
  % Options:
  %     max_boxes: the most boxes to examine (default: 200000)
  %
  % Outputs, of which all but the first are in extras:
  %     x: a row for each root, which holds no other
  %
  % Claims:
  %     complete: the box holds no other root
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('roots', varargin{:});
end
