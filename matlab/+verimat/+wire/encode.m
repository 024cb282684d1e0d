function wire = encode(varargin)
  % ENCODE  A matrix, or its midpoints and radii, as a struct for jsonencode with every bit kept.
  %   See docs/experiments/programs.md.
  wire = verimat.wire.planes(varargin{:});
  for key = intersect({'re', 'im', 'rad'}, fieldnames(wire)')
    plane = wire.(key{1});
    wire.(key{1}) = '';
    if ~isempty(plane)
      wire.(key{1}) = matlab.net.base64encode(typecast(plane, 'uint8'));
    end
  end
end
