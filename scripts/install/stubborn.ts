/** A plugin that blocks its process for a while as it loads, as a long solve does. */
console.log("started");
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10_000);
console.log("survived");

export default [];
