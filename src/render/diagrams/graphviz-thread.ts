import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import workerScript from './graphviz-worker.js?raw';
import { runGraphviz } from './graphviz.js';

interface Request {
  dot: string;
  settle(json: string | Promise<string>): void;
}

/**
 * Runs Graphviz on a thread of its own, so that graphs are laid out while pages are written. Where the thread cannot run,
 * as in someone's bundle that has no library beside it, the calling thread does the work.
 */
export class GraphvizThread {
  private worker: Worker | 'failed' | undefined;
  private readonly waiting: Request[] = [];

  /** The same as `runGraphviz`. */
  readonly run = (dot: string): Promise<string> => {
    const worker = (this.worker ??= this.start());
    if (worker === 'failed') return runGraphviz(dot);
    worker.postMessage(dot);
    return new Promise((settle) => this.waiting.push({ dot, settle }));
  };

  async close(): Promise<void> {
    if (this.worker instanceof Worker) await this.worker.terminate();
  }

  private start(): Worker | 'failed' {
    try {
      const library = pathToFileURL(createRequire(import.meta.url).resolve('@viz-js/viz')).href;
      // Graphviz works in memory of its own, so the thread needs little room for objects.
      const resourceLimits = { maxYoungGenerationSizeMb: 4 };
      return new Worker(workerScript, { eval: true, workerData: library, execArgv: [], resourceLimits })
        .on('message', ({ json, error }: { json?: string; error?: string }) => {
          this.waiting.shift()?.settle(json ?? Promise.reject(error));
        })
        .on('error', () => {
          this.worker = 'failed';
          for (const { dot, settle } of this.waiting.splice(0)) settle(runGraphviz(dot));
        });
    } catch {
      return 'failed';
    }
  }
}
