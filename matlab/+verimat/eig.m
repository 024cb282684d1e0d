function varargout = eig(varargin)
  % EIG  All eigenvalues of a matrix or pencil, with clusters and invariant subspaces: Ax = λBx.
  %
  % [X, rad, info] = verimat.eig(A, 'name', value, ...)
  % [X, rad, info] = verimat.eig(A, B, 'name', value, ...)
  %
  % Operands:
  %     A: a square matrix
  %     B: a nonsingular matrix; by default the identity
  %
  % Options:
  %     vectors: also enclose eigenvectors, and a basis for each cluster
  %     hermitian: of an interval matrix, take only the Hermitian members, with B positive definite
  %
  % Outputs, of which all but the first are in extras:
  %     values: one row: a disc for each eigenvalue, with multiplicity
  %     vectors: column k is an eigenvector for entry k; those of a cluster span its invariant subspace
  %
  % Claims:
  %     exists: the entries hold all the values, each as often as its multiplicity
  %     real: all are real
  %     ordered: entry k holds the k-th smallest
  %     simple: no two are equal
  %     orthonormal: the vectors are orthonormal
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('eig', varargin{:});
end
