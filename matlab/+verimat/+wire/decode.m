function [mid, rad] = decode(wire)
  % DECODE  The midpoints and radii of a matrix that jsondecode has read.
  %   See docs/experiments/programs.md. A plain list becomes a column.
  mid = plane(wire, 're');
  if isfield(wire, 'im')
    mid = complex(mid, plane(wire, 'im'));
  end
  if isfield(wire, 'rad')
    rad = plane(wire, 'rad');
  else
    rad = zeros(size(mid));
  end
end

function x = plane(wire, key)
  x = wire.(key);
  if isempty(x)
    x = zeros(0, 1);
  elseif ischar(x)
    x = typecast(matlab.net.base64decode(x), 'double');
  end
  if isfield(wire, 'flat')
    x = x(:);
  else
    x = reshape(x, wire.cols, wire.rows).';
  end
end
