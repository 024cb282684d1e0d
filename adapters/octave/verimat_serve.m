% Serves an Octave function as a method of verimat: octave-cli verimat_serve.m FILE FUNCTION
1;

function verimat_send(message)
  text = regexprep(jsonencode(message), '"@number ([^@"]*)@"', '$1');
  % The new line ends whatever the function has printed.
  printf('\n@verimat %s\n', text);
  fflush(stdout);
end

function method = verimat_load(file, name)
  [folder, stem, extension] = fileparts(file);
  addpath(folder);
  if ~strcmp(stem, name)
    source(file);
  end
  if ~exist(name)
    error('%s%s has no function %s', stem, extension, name);
  end
  method = str2func(name);
end

% The operands and, if the function takes one more argument, a struct of the keywords and radii.
function inputs = verimat_inputs(method, request)
  inputs = request.operands;
  if ~iscell(inputs)
    inputs = num2cell(inputs);
  end
  options = struct('radii', struct());
  for k = 1:numel(inputs)
    if isstruct(inputs{k})
      [inputs{k}, options.radii.(request.names{k})] = verimat.wire.decode(inputs{k});
    end
  end
  for [value, key] = request.keywords
    if isstruct(value)
      [value, options.radii.(key)] = verimat.wire.decode(value);
    end
    options.(key) = value;
  end
  count = nargin(method);
  if count > numel(inputs) || (count < 0 && ~isempty(request.required))
    inputs{end + 1} = options;
  elseif ~isempty(request.required)
    names = strjoin(request.required, ', ');
    error('verimat:skipped', 'the function has no last argument, a struct, for %s', names);
  end
end

% A matrix, or a struct with mid and perhaps rad.
function wire = verimat_matrix(part)
  if ~isstruct(part)
    wire = verimat.wire.encode(part);
  elseif isfield(part, 'rad')
    wire = verimat.wire.encode(part.mid, part.rad);
  else
    wire = verimat.wire.encode(part.mid);
  end
end

function reply = verimat_reply(result)
  reply = struct();
  if ~any(isfield(result, {'failed', 'skipped'}))
    reply.value = verimat_matrix(result);
  end
  if ~isstruct(result)
    return
  end
  for [value, key] = result
    switch key
      case {'mid', 'rad'}
      case {'region', 'undecided'}
        reply.(key) = verimat_matrix(value);
      case 'extras'
        reply.extras = structfun(@verimat_matrix, value, 'UniformOutput', false);
      case {'claims', 'notes'}
        reply.(key) = cellstr(value);
      case {'history', 'clusters'}
        reply.(key) = verimat_list(value);
      otherwise
        reply.(key) = value;
    end
  end
end

% jsonencode turns small numbers into zero, so they are passed as text and lose their quotes later.
function list = verimat_list(numbers)
  list = arrayfun(@(x) sprintf('@number %.17g@', x), numbers(:)', 'UniformOutput', false);
  list(~isfinite(numbers)) = {'@number null@'};
end

function verimat_main(file, name)
  try
    method = verimat_load(file, name);
  catch fault
    verimat_send(struct('error', fault.message));
    return
  end
  verimat_send(struct('protocol', 1, 'version', ['Octave ', version()]));
  while true
    % fgetl would wait for the first character of the next request.
    line = fscanf(stdin, ' %[^\n]', 'C');
    if isempty(line)
      return
    end
    request = jsondecode(line);
    try
      inputs = verimat_inputs(method, request);
      start = tic();
      result = method(inputs{:});
      seconds = toc(start);
      reply = verimat_reply(result);
      reply.seconds = seconds;
    catch fault
      if strcmp(fault.identifier, 'verimat:skipped')
        reply = struct('skipped', fault.message);
      else
        reply = struct('error', fault.message);
      end
    end
    reply.id = request.id;
    verimat_send(reply);
  end
end

% Octave 7 warns that verimat.eig shadows eig, which it does not.
warnings = warning('off', 'Octave:shadowed-function');
addpath(fullfile(fileparts(mfilename('fullpath')), '..', '..', 'matlab'));
warning(warnings);
crash_dumps_octave_core(false);
verimat_main(argv(){end - 1:end});
