function info = check(problem, varargin)
  % CHECK  Proved bounds on the error of an answer from other software.
  %   info = verimat.check('care', A, B, Q, R, 'answer', X, 'require_digits', 12)
  %
  %   info has the fields of verimat check --json, such as correct_digits and passed, and the
  %   report as text.
  info = verimat.internal.call('check', problem, varargin);
end
