/* A BLAS of two routines. The test defines INT, REAL, PREFIX and SUFFIX. */
#define JOIN(a, b, c) a##b##c
#define EXPAND(a, b, c) JOIN(a, b, c)
#define NAME(name) EXPAND(PREFIX, name, SUFFIX)

void NAME(dcopy_)(INT *n, double *x, INT *dx, double *y, INT *dy) {
  for (INT i = 0; i < *n; i++) y[i * *dy] = x[i * *dx];
}

void NAME(dgemm_)(char *ta, char *tb, INT *m, INT *n, INT *k, double *alpha, double *a, INT *lda,
                  double *b, INT *ldb, double *beta, double *c, INT *ldc) {
  for (INT j = 0; j < *n; j++) {
    for (INT i = 0; i < *m; i++) {
      REAL sum = 0;
      for (INT p = 0; p < *k; p++) {
        sum += a[*ta == 'N' ? i + p * *lda : p + i * *lda] *
               b[*tb == 'N' ? p + j * *ldb : j + p * *ldb];
      }
      c[i + j * *ldc] = *alpha * sum + (*beta ? *beta * c[i + j * *ldc] : 0);
    }
  }
}
