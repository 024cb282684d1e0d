/** Exact arithmetic modulo small primes. */
export * from "./prime_field.ts";
