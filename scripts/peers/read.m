% Loads the files that verimat wrote into the current folder, with Octave.
truth = load("all-octave-v7.mat");
for sample = {"real", truth.A; "complex", truth.B}'
  [kind, wanted] = sample{:};
  assert(load(["plain-" kind ".mat"]).X, wanted);
  saved = load(["enclosure-" kind ".mat"]);
  assert(saved.mid, wanted);
  assert(saved.rad, 2^-50 * abs(real(wanted)));
  for table = {".csv", ","; ".tsv", "\t"; ".txt", " "}'
    assert(dlmread(["plain-" kind table{1}], table{2}), wanted);
    stack = dlmread(["enclosure-" kind table{1}], table{2}, 1, 0);
    assert(stack(1:2, :), wanted);
    assert(all(all(real(stack(3:4, :)) >= saved.rad)));
  end
end
assert(load("enclosure-real.txt")(1:2, :), truth.A);
disp("Octave loads what verimat writes");
