// Node's defaults suit a server that runs for days on many cores. These settings suit a command of a few seconds.
import { readdirSync } from 'node:fs';
import { availableParallelism, getPriority, setPriority } from 'node:os';
import { languageOf } from '../index.js';

const FLAGS = [
  // Code leaves the interpreter at once, and is optimised after half the usual work.
  '--always-sparkplug',
  '--interrupt-budget=30000',
  // The optimiser would otherwise spend more time on a function than the function has left to run.
  '--max-inlined-bytecode-size=60',
  '--max-inlined-bytecode-size-cumulative=150',
  '--no-turbo-loop-peeling',
  // Declarations come in more than the four shapes that V8 expects at one place in the code.
  '--max-valid-polymorphic-map-count=10',
  // New objects get all their room at once, and always start there: most of them die young.
  '--semi-space-growth-factor=16',
  '--no-allocation-site-pretenuring',
];

/** Node compiles and collects garbage on this many threads, however few cores there are. */
const BACKGROUND_THREADS = 4;
const BACKGROUND_NICENESS = 10;

const FEW_FILES = 3;

/** Call this once the modules are loaded: after a change of flags, Node compiles its own modules without their cache. */
export async function tuneFor(inputs: readonly string[]): Promise<void> {
  if (isFewFiles(inputs)) return;
  if (process.platform === 'linux' && availableParallelism() <= BACKGROUND_THREADS) putMainThreadFirst();
  // Flags are no stable interface, and later versions have another compiler between the two.
  if (process.versions.node.startsWith('20.')) (await import('node:v8')).setFlagsFromString(FLAGS.join(' '));
}

/** A small file, as in `json top.v`, ends before the flags pay, and a netlist runs long enough for inlining to. */
function isFewFiles(inputs: readonly string[]): boolean {
  const isFile = (word: string): boolean => word === '-' || (languageOf(word) !== undefined && !word.includes('*'));
  return inputs.length > 0 && inputs.length <= FEW_FILES && inputs.every(isFile);
}

/**
 * With few cores, the thread that does the work waits for its turn behind the background threads. On Linux each thread
 * has a priority of its own, so ours lowers that of the others in this process.
 */
function putMainThreadFirst(): void {
  try {
    const lower = Math.min(getPriority() + BACKGROUND_NICENESS, 19);
    const threads = readdirSync('/proc/self/task').map(Number);
    // In a sandbox, `/proc` may number the threads as its host does, and those numbers are not ours to use.
    if (!threads.includes(process.pid)) return;
    for (const thread of threads) if (thread !== process.pid) setPriority(thread, lower);
  } catch {
    // The command is only slower without it.
  }
}
