// The thread of graphviz-thread.ts. It answers each graph in DOT with `{ json }` or `{ error }`, in the order of asking.
import('node:worker_threads').then(async ({ parentPort, workerData: libraryUrl }) => {
  const { on } = await import('node:events');
  const messages = on(parentPort, 'message');
  const { instance } = await import(libraryUrl);
  let viz = await instance();
  for await (const [dot] of messages) {
    try {
      parentPort.postMessage({ json: viz.renderString(dot, { format: 'json0' }) });
    } catch (error) {
      parentPort.postMessage({ error: String(error) });
      // After a crash the engine's memory cannot be trusted.
      viz = await instance();
    }
  }
});
