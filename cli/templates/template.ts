/** The two files that `verimat new` writes. */
export interface Template {
  readonly plugin: string;
  /** The spec, without its `plugins` line. */
  readonly spec: string;
}
