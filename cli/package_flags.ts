/**
 * What Deno needs to run the npm package: its dependencies come from `node_modules`, whatever
 * configuration lies around the user's folder.
 */
export const PACKAGE_FLAGS: readonly string[] = ["--no-config", "--node-modules-dir=manual"];
