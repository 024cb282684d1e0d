function varargout = polyroots(varargin)
  % POLYROOTS  All roots of a polynomial, with multiplicity: p(x) = 0.
  %
  % [X, rad, info] = verimat.polyroots(P, 'name', value, ...)
  %
  % Operands:
  %     P: the coefficients: one row, highest power first
  %
  % Outputs, of which all but the first are in extras:
  %     roots: one row: a disc for each root, with multiplicity
  %
  % Claims:
  %     exists: the entries hold all the values, each as often as its multiplicity
  %     real: all are real
  %     ordered: entry k holds the k-th smallest
  %     simple: no two are equal
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('polyroots', varargin{:});
end
