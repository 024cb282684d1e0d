function varargout = lyapunov(varargin)
  % LYAPUNOV  The solution of a continuous-time Lyapunov equation: AX + XAᴴ = C.
  %
  % [X, rad, info] = verimat.lyapunov(A, C, 'name', value, ...)
  %
  % Operands:
  %     A: n×n
  %     C: n×n, and need not be Hermitian
  %     Q: n×n, in place of C = −Q, as in MATLAB's lyap
  %
  % Outputs, of which all but the first are in extras:
  %     X: n×n
  %
  % See also verimat.solve, for the results and the common options.
  %
  % Written by `deno task lists`. Do not edit.
  [varargout{1:max(nargout, 1)}] = verimat.solve('lyapunov', varargin{:});
end
