function message = receive(child, timeout)
  % RECEIVE  The next message of a child, or [] if it ends first. See cli/serve/frame.ts.
  started = tic();
  message = [];
  head = take(child, 24, started, timeout);
  if numel(head) < 24
    return
  elseif ~isequal(head(1:8), uint8('@verimat'))
    error('verimat:command', 'The command printed "%s..."', char(head));
  end
  lengths = typecast(head(9:24), 'double');
  body = take(child, sum(lengths), started, timeout);
  if numel(body) == sum(lengths)
    doubles = typecast(body(lengths(1) + 1:end), 'double');
    message = fill(jsondecode(native2unicode(body(1:lengths(1)), 'UTF-8')), doubles);
  end
end

% Polls, since a read that blocks would hear neither Ctrl-C nor the timeout.
function bytes = take(child, count, started, timeout)
  % A pause is this share of the time so far, up to the longest that goes unnoticed.
  share = 0.02;
  longest = 0.02;
  parts = {zeros(1, 0, 'uint8')};
  ended = false;
  heard = tic();
  while count > 0
    parts{end + 1} = child.read(count);
    count = count - numel(parts{end});
    if ~isempty(parts{end})
      heard = tic();
      continue
    end
    parts(end) = [];
    if ended
      break
    elseif toc(started) > timeout
      error('verimat:timeout', 'verimat gave no answer within %g s, and was stopped', timeout);
    end
    ended = ~child.running();
    pause(min(longest, share * toc(heard)));
  end
  bytes = [parts{:}];
end

% Lists become rows, and lists of lists of text become matrices of it.
function x = fill(x, doubles)
  if isstruct(x) && ~isscalar(x)
    x = num2cell(x);
  end
  if isfield(x, 'double_at')
    x = doubles(x.double_at + 1);
  elseif isfield(x, 'doubles_at')
    x = doubles(x.doubles_at + 1:x.doubles_at + x.count);
  elseif isstruct(x)
    x = structfun(@(part) fill(part, doubles), x, 'UniformOutput', false);
  elseif iscellstr(x) || isnumeric(x)
    x = x(:)';
  elseif iscell(x)
    x = cellfun(@(part) fill(part, doubles), x, 'UniformOutput', false);
    if iscell(x{1})
      x = vertcat(x{:});
    else
      x = [x{:}];
    end
  end
end
