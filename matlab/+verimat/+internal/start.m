function child = start()
  % START  Starts verimat serve. The child has the functions write, read, running and stop.
  %   read(n) returns at once, with up to n bytes. The process ends when its input is closed.
  command = getenv('VERIMAT_COMMAND');
  if isempty(command)
    command = 'verimat';
  elseif isfile(command)
    command = ['"', command, '"'];
  end
  if ispc()
    words = {'cmd', '/c', [command, ' serve']};
  else
    words = {'/bin/sh', '-c', ['exec ', command, ' serve']};
  end
  if exist('OCTAVE_VERSION', 'builtin')
    child = with_pipes(words);
  else
    child = with_java(words);
  end
end

function child = with_pipes(words)
  [requests, replies, pid] = popen2(words{1}, words(2:end));
  % Otherwise a program that the user starts later would keep the input open.
  fcntl(requests, F_SETFD(), 1);
  child.write = @(bytes) write_pipe(requests, bytes);
  child.read = @(count) read_pipe(replies, count);
  child.running = @() waitpid(pid, WNOHANG()) == 0;
  child.stop = @() stop_pipes([requests, replies], pid);
end

function write_pipe(pipe, bytes)
  fwrite(pipe, bytes);
  fflush(pipe);
end

function bytes = read_pipe(pipe, count)
  % fread fills a buffer of the size asked for, and a pipe holds no more than this.
  capacity = 65536;
  fclear(pipe);
  bytes = fread(pipe, min(count, capacity), 'uint8=>uint8')';
end

function stop_pipes(pipes, pid)
  for pipe = intersect(pipes, fopen('all')')
    fclose(pipe);
  end
  waitpid(pid);
end

function child = with_java(words)
  builder = java.lang.ProcessBuilder(words);
  % Errors are not read, and must not fill a pipe.
  if ispc()
    builder.redirectError(java.io.File('NUL'));
  else
    builder.redirectError(java.io.File('/dev/null'));
    % MATLAB's own libraries are not those that Node was built for.
    builder.environment().remove('LD_LIBRARY_PATH');
  end
  process = builder.start();
  channel = java.nio.channels.Channels.newChannel(process.getInputStream());
  child.write = @(bytes) write_stream(process.getOutputStream(), bytes);
  child.read = @(count) read_stream(channel, min(count, process.getInputStream().available()));
  child.running = @() process.isAlive();
  child.stop = @() process.destroy();
end

function write_stream(stream, bytes)
  try
    stream.write(typecast(bytes, 'int8'), 0, numel(bytes));
    stream.flush();
  catch
    % The child has ended, which the reader finds out.
  end
end

function bytes = read_stream(channel, count)
  bytes = zeros(1, 0, 'uint8');
  if count > 0
    buffer = java.nio.ByteBuffer.allocate(count);
    count = channel.read(buffer);
    bytes = typecast(buffer.array()', 'uint8');
    bytes = bytes(1:count);
  end
end
