// Node's defaults suit a server that runs for days on many cores. These settings suit a command of a few seconds.
import { readdirSync } from 'node:fs';
import { availableParallelism, getPriority, setPriority } from 'node:os';
import { languageOf } from '../index.js';

/** After one large file or page, V8 would take the parts of every later one for long-lived, and put them in the old heap. */
const NO_PRETENURING = '--no-allocation-site-pretenuring';

/** Flags are no stable interface, and later versions have another compiler between the interpreter and the optimiser. */
const IS_NODE_20 = process.versions.node.startsWith('20.');

const FLAGS = [
  NO_PRETENURING,
  // Code leaves the interpreter at once.
  '--always-sparkplug',
  // The optimiser would otherwise spend more time on a function than the function has left to run.
  '--interrupt-budget=100000',
  '--max-inlined-bytecode-size=30',
  '--max-inlined-bytecode-size-cumulative=100',
  '--no-turbo-loop-peeling',
  // Declarations come in more than the four shapes that V8 expects at one place in the code.
  '--max-valid-polymorphic-map-count=10',
  // The space for new objects grows to its full size at once.
  '--semi-space-growth-factor=16',
];

/** Node compiles and collects garbage on this many threads, however few cores there are. */
const BACKGROUND_THREADS = 4;
const BACKGROUND_NICENESS = 10;

const FEW_FILES = 3;

/** Call this once the modules are loaded: after a change of flags, Node compiles its own modules without their cache. */
export async function tuneFor(inputs: readonly string[]): Promise<void> {
  if (isFewFiles(inputs)) return;
  if (process.platform === 'linux' && availableParallelism() <= BACKGROUND_THREADS) putMainThreadFirst();
  if (IS_NODE_20) await setFlags(...FLAGS);
}

/** Call this before a site's project is loaded. V8 would let its heap grow to four times what is alive. */
export function limitHeapGrowth(): Promise<void> {
  return setFlags('--heap-growing-percent=50', NO_PRETENURING);
}

async function setFlags(...flags: string[]): Promise<void> {
  (await import('node:v8')).setFlagsFromString(flags.join(' '));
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
