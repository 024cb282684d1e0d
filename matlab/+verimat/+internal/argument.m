function value = argument(x)
  % ARGUMENT  An operand or option as cli/serve/values.ts reads it. Nothing is rounded.
  if isa(x, 'string')
    x = cellstr(x);
  end
  if ischar(x) && size(x, 1) <= 1
    value = x;
  elseif iscellstr(x) && ismatrix(x)
    value.decimal.mid = nested(x);
  elseif isstruct(x) && isscalar(x)
    value = from_struct(x);
  elseif ~(isnumeric(x) || islogical(x)) || isobject(x) || ~ismatrix(x)
    error('verimat:input', 'Expected a matrix, got %s of size %s', class(x), mat2str(size(x)));
  elseif isequal(size(x), [0 0])
    value.absent = true;
  elseif isscalar(x) && isreal(x) && are_doubles(x)
    value = full(x);
  elseif issparse(x)
    [columns, rows, entries] = find(x.');
    counts = accumarray(rows(:), 1, [size(x, 1), 1]);
    value = struct('rows', size(x, 1), 'cols', size(x, 2), 'indptr', [0; cumsum(counts)], ...
                   'indices', columns(:) - 1, 'values', verimat.wire.planes(entries(:)));
  else
    value = dense(x);
  end
end

function yes = are_doubles(x)
  yes = ~isinteger(x) || all(abs(double(x(:))) < flintmax());
end

function value = dense(x)
  if are_doubles(x)
    value = verimat.wire.planes(x);
    return
  end
  formats = {'%d', '%u'};
  texts = arrayfun(@(n) sprintf(formats{1 + (n > 0)}, n), x, 'UniformOutput', false);
  value.decimal.mid = nested(texts);
end

function rows = nested(texts)
  rows = num2cell(texts, 2)';
end

function value = from_struct(x)
  if isfield(x, 'status') && ~strcmp(x.status, 'verified')
    error('verimat:input', 'Cannot pass on a result that is %s', x.status);
  elseif isfield(x, 'decimal')
    value.decimal = structfun(@decimals, x.decimal, 'UniformOutput', false);
  elseif all(isfield(x, {'mid', 'rad'}))
    try
      value = verimat.wire.planes(x.mid, x.rad);
    catch fault
      error('verimat:input', 'Cannot read mid and rad: %s', fault.message);
    end
  elseif all(isfield(x, {'inf', 'sup'}))
    value = struct('inf', dense(x.inf), 'sup', dense(x.sup));
  else
    value = part(x);
  end
end

function value = decimals(x)
  if isstruct(x)
    value = structfun(@nested, x, 'UniformOutput', false);
  else
    value = nested(x);
  end
end

% A part of a system or of params. A vector is a plain list.
function value = part(x)
  if isstruct(x) && ~isscalar(x)
    error('verimat:input', 'Expected one struct: write struct(''name'', {{...}}) for a list');
  elseif isstruct(x)
    value = structfun(@part, x, 'UniformOutput', false);
  elseif iscell(x)
    value = cellfun(@part, x(:)', 'UniformOutput', false);
  elseif isnumeric(x) && ~isscalar(x) && isvector(x)
    value = part(num2cell(x));
  else
    value = verimat.internal.argument(x);
  end
end
