function X = octave_expm(A, options)
  % Octave's exp(time·A), without proof.
  X = expm(options.time * A);
end
