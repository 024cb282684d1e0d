function wire = planes(mid, rad)
  % PLANES  A matrix as a struct whose planes are rows of doubles.
  %   With radii, or one for all entries, nothing is rounded.
  if ~(isnumeric(mid) || islogical(mid)) || ~ismatrix(mid)
    error('expected a matrix of numbers, got %s', class(mid));
  end
  wire = struct('rows', size(mid, 1), 'cols', size(mid, 2), 're', plane(real(mid)));
  if ~isreal(mid)
    wire.im = plane(imag(mid));
  end
  if nargin < 2
    return
  end
  if ~isfloat(mid) || ~isfloat(rad) || ~isreal(rad)
    error('the midpoints and radii of an enclosure must be doubles, and the radii real');
  end
  if isscalar(rad)
    rad = repmat(rad, size(mid));
  elseif ~isequal(size(rad), size(mid))
    error('expected one radius, or one for each entry');
  end
  wire.rad = plane(rad);
end

function row = plane(x)
  row = reshape(full(double(x)).', 1, []);
end
