function bytes = pack(message)
  % PACK  The bytes of a frame, as cli/serve/frame.ts describes it.
  %   jsonencode rounds numbers, so all of them go among the doubles.
  [message, planes] = lift(message, {}, false);
  text = strrep(jsonencode(message), '{"absent":true}', 'null');
  text = unicode2native(text, 'UTF-8');
  doubles = typecast([zeros(1, 0), planes{:}], 'uint8');
  lengths = typecast([numel(text), numel(doubles)], 'uint8');
  bytes = [uint8('@verimat'), lengths, text(:)', doubles(:)'];
end

function [x, planes] = lift(x, planes, is_plane)
  if isnumeric(x)
    at = sum(cellfun(@numel, planes));
    planes{end + 1} = double(x(:)');
    if is_plane
      x = struct('doubles_at', at, 'count', numel(x));
    else
      x = struct('double_at', at);
    end
  elseif iscell(x) && ~iscellstr(x)
    for k = 1:numel(x)
      [x{k}, planes] = lift(x{k}, planes, false);
    end
  elseif isstruct(x)
    is_matrix = all(isfield(x, {'rows', 'cols'}));
    for key = fieldnames(x)'
      is_plane = is_matrix && ~any(strcmp(key{1}, {'rows', 'cols'}));
      [x.(key{1}), planes] = lift(x.(key{1}), planes, is_plane);
    end
  end
end
