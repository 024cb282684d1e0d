function varargout = qme(varargin)
  % QME  A solvent of a quadratic matrix equation: near the start, else minimal, else any: AX² + BX + C = 0.
  %
  % [X, rad, info] = verimat.qme(A, B, C, 'name', value, ...)
  %
  % Operands:
  %     A: n×n, and may be singular
  %     B: n×n
  %     C: n×n
  %     start: a first guess at X
  %
  % Outputs, of which all but the first are in extras:
  %     X: n×n
  %
  % Claims:
  %     minimal: its eigenvalues are smaller in modulus than all other latent roots
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('qme', varargin{:});
end
