/** The two files that `verimat new` writes. */
export interface Template {
  /** The plugin, or the function. */
  readonly plugin: string;
  /** The spec, without a `plugins` line. */
  readonly spec: string;
  /** What the user should know about it. */
  readonly warning?: string;
}
