import { languageOf } from '../index.js';

/**
 * V8's defaults suit a program that runs for long. In a command of a few seconds its optimiser spends more time on
 * inlining than the work itself takes, and most code never leaves the interpreter. These flags cut the CPU time of a
 * run on a few hundred files by about a third.
 */
const FLAGS = ['--max-inlined-bytecode-size=30', '--max-inlined-bytecode-size-cumulative=100', '--always-sparkplug'];

const FEW = 3;

/** Call this once the modules are loaded: after a change of flags, Node compiles its own modules without their cache. */
export async function tuneFor(inputs: readonly string[]): Promise<void> {
  // Flags are no stable interface, and later versions have another compiler between the two.
  if (!process.versions.node.startsWith('20.') || isFewFiles(inputs)) return;
  (await import('node:v8')).setFlagsFromString(FLAGS.join(' '));
}

/** A small file, as in `json top.v`, ends before the flags pay, and a netlist runs long enough for inlining to. */
function isFewFiles(inputs: readonly string[]): boolean {
  const isFile = (word: string): boolean => word === '-' || (languageOf(word) !== undefined && !word.includes('*'));
  return inputs.length > 0 && inputs.length <= FEW && inputs.every(isFile);
}
