% The tests of the package, for Octave, with the command of this checkout. Needs deno on the PATH.
1;

function path = checkout(file)
  path = ['"', fullfile(fileparts(mfilename('fullpath')), '..', '..', file), '"'];
end

function refuses(work, identifier, words)
  try
    work();
  catch fault
    assert(fault.identifier, identifier);
    assert(~isempty(strfind(fault.message, words)), fault.message);
    return
  end
  error('it was not refused');
end

function ball = ball_of(wire)
  [ball.mid, ball.rad] = verimat.wire.decode(wire);
end

function test_each_problem_gives_the_bits_of_the_engine()
  [status, text] = system(['deno run -A ', checkout('tests/client_calls.ts')]);
  assert(status, 0);
  for [call, name] = jsondecode(text)
    operands = structfun(@ball_of, call.operands, 'UniformOutput', false);
    pairs = [fieldnames(operands), struct2cell(operands); ...
             fieldnames(call.options), struct2cell(call.options)]';
    inputs = [repmat({call.system}, 1, ~isempty(call.system)), pairs(:)'];
    [X, rad, info] = feval(['verimat.', name], inputs{:});
    assert(struct('mid', X, 'rad', rad), ball_of(call.value));
    assert(info.extras, structfun(@ball_of, call.extras, 'UniformOutput', false));
    assert(info.claims, call.claims');
  end
end

function test_no_number_is_rounded()
  A = [0.1, -1e-320, realmax; 1e-20, pi * 1i, 0];
  assert(verimat.solve('stuck', A), A);
  assert(verimat.solve('stuck', sparse(A)), A);
  assert(verimat.solve('stuck', sparse(2, 3)), zeros(2, 3));
  assert(verimat.solve('stuck', 1e-20), 1e-20);
  assert(verimat.solve('stuck', single(0.1)), double(single(0.1)));
  A = rand(300, 200);
  assert(verimat.solve('stuck', A), A);
  [~, ~, info] = verimat.linsolve(1, [intmax('int64'), -intmax('int64')], 'digits', 30);
  assert(str2double(info.decimal.rad) < 1e-9);
  assert(strrep(info.decimal.mid{1}, '.', '')(1:19), '9223372036854775807');
  [~, ~, info] = verimat.expm([0 1; 0 0], 'time', 0.1, 'digits', 30);
  assert(info.decimal.mid{1, 2}(1:22), '0.10000000000000000555');
end

function test_results_chain_with_their_radii_and_decimals()
  [~, ~, root] = verimat.sqrtm(struct('inf', 15, 'sup', 17));
  [X, rad] = verimat.sqrtm(root);
  assert(X - rad < 1.97 && X + rad > 2.03 && rad < 0.1);
  [~, ~, root] = verimat.linsolve({'3', '0'; '1', '1/9'}, [1; 0], 'digits', 40);
  [~, ~, root] = verimat.linsolve(7 * eye(2), root, 'digits', 30);
  assert(root.decimal.mid{2}(1:27), '-0.428571428571428571428571');
end

function test_operands_go_by_position_or_name()
  A = [0 1; 0 0];
  [X, ~, info] = verimat.care(A, [0; 1], diag([1 2]), []);
  assert({X, info.extras.gain.mid}, {[2 1; 1 2], [1 2]});
  assert(verimat.care(A, diag([1 2]), 'B', [0; 1]), X);
  [~, ~, info] = verimat.eig([2 1; 0 2], 'vectors', true);
  assert({info.clusters, size(info.extras.vectors.mid)}, {[1 1], [2 2]});
  assert(eig(3), 3);
end

function test_a_large_sparse_matrix_stays_sparse()
  n = 1e5;
  [X, rad, info] = verimat.expmv(spdiags(ones(n, 1), 1, n, n), (1:n)' == n, 'time', [1 2]);
  assert(abs(X(end - 2:end) - [0.5; 1; 1]) <= rad(end - 2:end));
  assert(info.extras.time2.mid(end - 2:end), [2; 2; 1], 1e-12);
end

function test_a_system_is_text_or_a_struct()
  system = struct('variables', {{'x'}}, 'equations', {{'x^2 = c'}}, 'constants', struct('c', 4));
  assert(verimat.nonlinear(system, 'start', 1), 2);
  assert(verimat.roots(system, 'box', [-3 3]), [-2; 2]);
  assert(size(verimat.roots(system, 'box', [3 4])), [0 1]);
  assert(verimat.nonlinear(sprintf('var x = 1\nx^2 = 4'), 'start', -1), -2);
end

function test_only_a_proof_has_finite_radii()
  refuses(@() verimat.linsolve(ones(2), [1; 2]), 'verimat:notProved', 'singular');
  [X, rad, info] = verimat.linsolve(ones(2), [1; 2]);
  assert({X, rad, info.status, info.claims}, {NaN, Inf, 'failed', cell(1, 0)});
  [~, rad, info] = verimat.eig([1 2; 3 4], 'method', 'qr');
  assert(rad, [Inf Inf]);
  refuses(@() verimat.expm(info), 'verimat:input', 'approximate');
end

function test_bad_input_is_refused()
  refuses(@() verimat.expm(ones(2, 3)), 'verimat:input', 'A is 2×3, expected a square');
  refuses(@() verimat.expm(NaN), 'verimat:input', 'not finite');
  refuses(@() verimat.expm(ones(2, 2, 2)), 'verimat:input', 'Expected a matrix');
  refuses(@() verimat.expm(1, 'time'), 'verimat:input', 'names with their values');
  refuses(@() verimat.expm(1, 'tim', 2), 'verimat:input', 'no option "tim"');
  refuses(@() verimat.expm(struct('mid', 1, 'rad', -1)), 'verimat:input', 'negative radius');
end

function test_check_bounds_an_error()
  info = verimat.check('sqrtm', 4, 'answer', 2 + 2^-20, 'require_digits', 7);
  assert(info.error.lower <= 2^-20 && 2^-20 <= info.error.upper && info.error.upper < 1e-6);
  assert(info.passed, false);
end

function test_a_timeout_stops_the_work()
  file = tempname();
  verimat.solve('stuck', 1, 'begun', file);
  pid = str2double(fileread(file));
  delete(file);
  refuses(@() verimat.solve('stuck', 1, 'seconds', 600, 'timeout', 0.2), 'verimat:timeout', '0.2');
  assert(kill(pid, 0), -1);
  assert(verimat.solve('stuck', 2), 2);
end

function test_ctrl_c_stops_the_work()
  file = tempname();
  work = sprintf('verimat.solve(''stuck'', 1, ''seconds'', 600, ''begun'', ''%s'')', file);
  code = ['unwind_protect, ', work, '; unwind_protect_cleanup, ', ...
          'exit(verimat.solve(''stuck'', 7)); end_unwind_protect'];
  octave = system(['exec octave-cli --no-history --path ', checkout('matlab'), ...
                   ' --eval "', code, '" 2>/dev/null'], false, 'async');
  started = tic();
  while ~(isfile(file) && ~isempty(fileread(file))) && toc(started) < 60
    pause(0.05);
  end
  kill(octave, SIG().INT);
  [~, status] = waitpid(octave);
  assert(WEXITSTATUS(status), 7);
  assert(kill(str2double(fileread(file)), 0), -1);
  delete(file);
end

function test_a_missing_command_is_explained()
  verimat.stop();
  command = getenv('VERIMAT_COMMAND');
  restore = onCleanup(@() setenv('VERIMAT_COMMAND', command));
  setenv('VERIMAT_COMMAND', 'no-such-verimat 2>/dev/null');
  refuses(@() verimat.expm(1), 'verimat:command', 'npm install');
end

warning('off', 'Octave:shadowed-function');
addpath(checkout('matlab')(2:end - 1));
setenv('VERIMAT_COMMAND', ['deno run -A ', checkout('cli/main.ts'), ...
                           ' --plugin ', checkout('tests/testdata/stuck.ts'), ' 2>/dev/null']);
names = regexp(fileread([mfilename('fullpath'), '.m']), '(?<=\nfunction )test_\w+', 'match');
failed = 0;
for name = names
  try
    feval(name{1});
  catch fault
    printf('%s: %s\n', name{1}, fault.message);
    failed = failed + 1;
  end
end
verimat.stop();
printf('%d passed, %d failed\n', numel(names) - failed, failed);
exit(failed > 0);
