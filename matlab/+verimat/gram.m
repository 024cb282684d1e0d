function varargout = gram(varargin)
  % GRAM  A Gramian of a stable system, and its Hankel singular values: AWEᴴ + EWAᴴ + BBᴴ = 0.
  %
  % [X, rad, info] = verimat.gram(A, B, 'name', value, ...)
  %
  % Operands:
  %     A: n×n, stable
  %     B: n×m; with --observability, C takes its place
  %     C: p×n, for --observability and --hankel
  %     E: n×n, nonsingular; the identity if left out
  %
  % Options:
  %     observability: solve AᴴWE + EᴴWA + CᴴC = 0 in its place
  %     discrete: the system is in discrete time
  %     hankel: also enclose the Hankel singular values, from A B C
  %
  % Outputs, of which all but the first are in extras:
  %     W: n×n, Hermitian and positive semidefinite
  %     hankel: one row, descending
  %
  % Claims:
  %     stable: every mode has Re λ < 0, or in discrete time |λ| < 1
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('gram', varargin{:});
end
