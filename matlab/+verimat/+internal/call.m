function reply = call(action, problem, inputs)
  % CALL  Sends a call as it was typed, and returns the reply. The command decides which is which.
  for k = 1:numel(inputs)
    if isa(inputs{k}, 'string') && isscalar(inputs{k})
      inputs{k} = char(inputs{k});
    end
  end
  % The first input may be the text of a system. Any later text starts the names and values.
  named = cellfun(@ischar, inputs);
  if ~isempty(inputs) && named(1)
    named(1) = isvarname(inputs{1});
  end
  count = find([named, true], 1) - 1;
  pairs = inputs(count + 1:end);
  if mod(numel(pairs), 2) || ~iscellstr(pairs(1:2:end))
    error('verimat:input', 'Expected the operands of %s, then names with their values', problem);
  end
  request = struct('action', action, 'problem', char(problem), 'keywords', struct());
  request.positional = cellfun(@verimat.internal.argument, inputs(1:count), 'UniformOutput', false);
  timeout = Inf;
  for k = 1:2:numel(pairs)
    if strcmp(pairs{k}, 'timeout')
      timeout = pairs{k + 1};
    else
      request.keywords.(strrep(pairs{k}, '-', '_')) = verimat.internal.argument(pairs{k + 1});
    end
  end
  if ~(isnumeric(timeout) && isscalar(timeout) && timeout > 0)
    error('verimat:input', 'The timeout must be a positive number of seconds');
  end
  reply = verimat.internal.session('ask', verimat.internal.pack(request), timeout);
  if isfield(reply, 'complaint')
    % By the exit status that the command would have had.
    kinds = {'command', 'input', 'memory'};
    error(['verimat:', kinds{reply.exit}], '%s', reply.complaint);
  end
  if isempty(reply.claims)
    reply.claims = cell(1, 0);
  end
end
