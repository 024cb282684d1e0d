function reply = session(action, request, timeout)
  % SESSION  Keeps one child process between calls: 'ask' it, or 'stop' it.
  persistent child busy
  mlock();
  switch action
    case 'ask'
      % Also after Ctrl-C: the work must stop, and its reply must reach no later call.
      cleanup = onCleanup(@() verimat.internal.session('abandon'));
      if isequal(busy, true)
        verimat.internal.session('stop');
      end
      busy = true;
      reply = [];
      if ~isempty(child) && child.running()
        reply = exchange(child, request, timeout);
      end
      % A child may have left just then, to give back its memory.
      if isempty(reply)
        verimat.internal.session('stop');
        busy = true;
        child = verimat.internal.start();
        greet(child);
        reply = exchange(child, request, timeout);
      end
      if isempty(reply)
        error('verimat:command', 'The verimat command ended without an answer');
      end
      busy = false;
    case {'stop', 'abandon'}
      if ~isempty(child) && (busy || strcmp(action, 'stop'))
        child.stop();
        child = [];
      end
      busy = false;
  end
end

function reply = exchange(child, request, timeout)
  child.write(request);
  reply = verimat.internal.receive(child, timeout);
end

function greet(child)
  protocol = 1;
  % A first start may fetch and compile dependencies.
  greeting = verimat.internal.receive(child, 120);
  series = @(text) regexp(text, '^\d+\.\d+', 'match', 'once');
  if isempty(greeting)
    cause = 'Cannot start the verimat command';
  elseif greeting.protocol ~= protocol || ~strcmp(series(greeting.version), series(verimat.version()))
    cause = ['The verimat command has version ', greeting.version];
  else
    return
  end
  error('verimat:command', ['%s. Install version %s: in a clone of verimat, with Node 20 or ', ...
        'later, run\n  npm install --global "$(npm pack --silent | tail -n 1)"\n', ...
        'or name the command with setenv(''VERIMAT_COMMAND'', ...).'], cause, verimat.version());
end
