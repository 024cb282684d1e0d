function varargout = svd(varargin)
  % SVD  The singular values of a matrix of any shape and rank, descending: A = UΣVᴴ.
  %
  % [X, rad, info] = verimat.svd(A, 'name', value, ...)
  %
  % Operands:
  %     A: a matrix
  %
  % Options:
  %     vectors: also enclose the singular vectors
  %
  % Outputs, of which all but the first are in extras:
  %     values: one row of min(m, n) intervals, descending
  %     u: orthonormal left singular vectors
  %     v: orthonormal right singular vectors
  %
  % Claims:
  %     exists: the entries hold all the singular values, each as often as its multiplicity
  %     ordered: entry k holds the k-th largest
  %     full-rank: none is zero
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('svd', varargin{:});
end
