% Writes sample files with Octave into the current folder, named as in write.py.
save_header_format_string("# Created by Octave");
A = [0.1, -2.5e-300, 3; 1/3, 0, -7e22];
B = A + 1i * [1, 0, -0.2; 0, 4, 1e-5];
C = [1, 0, 100; 7, 2, 0];
samples = {
  "real-full", A; "real-sparse", sparse(A); "complex-full", B; "complex-sparse", sparse(B);
  "integer-int16", int16(C); "single-full", single([0.1, -2.5; 1/3, 1e20]);
  "singlecomplex-full", single([0.1 + 2i, -2.5i]); "scalar-full", 0.7; "diagonal-full", diag([0.1, 2]);
  "logical-full", logical([1, 0, 1; 0, 0, 1]); "logical-sparse", sparse(logical([1, 0, 1; 0, 0, 1]))
};
for k = 1:rows(samples)
  [name, M] = samples{k, :};
  save("-text", [name "-octave.txt"], "M");
  % Octave's MAT-files of logical sparse matrices are damaged: it cannot load them itself.
  if !strcmp(name, "logical-sparse")
    save("-v7", [name "-octave.mat"], "M");
  end
end
save("-ascii", "-double", "real-ascii.txt", "A");
save("-ascii", "-double", "-tabs", "real-ascii.tsv", "A");
dlmwrite("complex-dlmwrite.csv", B, "precision", 17);
file = fopen("complex-mat2str.m", "w");
fprintf(file, "B = %s;\n", mat2str(B, 17));
fclose(file);
title = "a plant";
s.A = 1;
s.inner = {2, struct("B", 3)};
for format = {"-text", "text.txt"; "-v6", "v6.mat"; "-v7", "v7.mat"}'
  save(format{1}, ["all-octave-" format{2}], "A", "B", "title", "s", "C");
end
save("-text", "-zip", "all-octave.txt.gz", "A", "B", "C");
save("-binary", "refused-binary.mat", "A");
M = ones(2, 2, 2);
save("-v7", "refused-cube.mat", "M");
save("-text", "refused-cube.txt", "M");
