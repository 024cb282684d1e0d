function stop()
  % STOP  Ends the child process and frees its memory. The next call starts another.
  verimat.internal.session('stop');
end
