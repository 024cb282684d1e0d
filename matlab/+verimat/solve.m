function [X, rad, info] = solve(problem, varargin)
  % SOLVE  Solves the problem of that name: [X, rad, info] = verimat.solve('expm', A, ...)
  %   A proof says that abs(true - X) <= rad in every entry. An operand is a matrix, full or
  %   sparse; a cell array of decimals or fractions, which are taken exactly; a struct with mid and
  %   rad, such as info, or with inf and sup; or [] for an optional one that is left out.
  %
  %   Names and values follow the operands. Every problem takes 'digits', 'entrywise', 'max_bits',
  %   'method', 'params' (a struct), 'condition' and 'timeout' (seconds).
  %
  %   info has the fields of the command's --json, such as status, claims, extras and decimal.
  %   Without info, a failure is the error verimat:notProved. With it, X is NaN and rad is Inf. A
  %   method without proof also gives rad = Inf. Bad input is the error verimat:input.
  info = verimat.internal.call('solve', problem, varargin);
  if strcmp(info.status, 'failed')
    if nargout < 3
      error('verimat:notProved', '%s proved nothing: %s', problem, info.reason);
    end
    X = NaN;
    rad = Inf;
    return
  end
  read = @(wire) output(wire, strcmp(info.status, 'verified'));
  value = read(info.value);
  for key = fieldnames(value)'
    info.(key{1}) = value.(key{1});
  end
  info.extras = structfun(read, info.extras, 'UniformOutput', false);
  for key = intersect({'region', 'undecided'}, fieldnames(info)')
    info.(key{1}) = read(info.(key{1}));
  end
  if nargout < 3 && strcmp(info.form, 'rows') && ~any(strcmp(info.claims, 'complete'))
    warning('verimat:incomplete', 'The list is not proved complete: see the third output');
  end
  info = rmfield(info, {'value', 'form'});
  X = info.mid;
  rad = info.rad;
end

function ball = output(wire, proved)
  [ball.mid, ball.rad] = verimat.wire.decode(wire);
  if ~proved
    ball.rad(:) = Inf;
  end
  if isfield(wire, 'decimal')
    ball.decimal = wire.decimal;
  end
end
