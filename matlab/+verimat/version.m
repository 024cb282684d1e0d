function text = version()
  % VERSION  That of this package.
  %
  % Written by `deno task lists`. Do not edit.
  text = '0.1.0';
end
