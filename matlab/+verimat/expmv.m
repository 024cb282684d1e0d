function varargout = expmv(varargin)
  % EXPMV  The exponential of a large sparse matrix, applied to vectors: X = exp(TA)V.
  %
  % [X, rad, info] = verimat.expmv(A, V, 'name', value, ...)
  %
  % Operands:
  %     A: a square matrix, which stays sparse
  %     V: the vectors, one a column
  %
  % Options:
  %     time: T, or a list such as 0.5,1,2: decimals or fractions, taken exactly (default: 1)
  %
  % Outputs, of which all but the first are in extras:
  %     X: of the shape of V, at the first time
  %     time: time2, time3 and so on: X at each further time
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('expmv', varargin{:});
end
