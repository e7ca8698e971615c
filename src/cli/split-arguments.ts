import type { Command, Option } from 'commander';
import { expandArgumentFiles, type Argument } from '../project/index.js';

/** The long options of Verilator and GHDL that turn up on command lines. */
const FOREIGN = [
  ...['top-module', 'Mdir', 'cc', 'sc', 'exe', 'build', 'binary', 'main', 'lint-only', 'timing', 'no-timing', 'assert'],
  ...['sv', 'vpi', 'timescale', 'timescale-override', 'default-language', 'x-assign', 'x-initial', 'threads'],
  ...['unroll-count', 'relative-includes', 'std', 'work', 'workdir', 'ieee'],
];

/** These also start longer options, such as `--trace-fst`. */
const FOREIGN_FAMILIES = ['trace', 'coverage', 'public'];

/** What Verilator's `--language` takes. */
const STANDARD = /^1(?:364|800)-\d{4}$/;

/**
 * Separates a command's own options from its inputs and simulator arguments. This is done by whole words before
 * commander sees them, which would take `-override_timescale` for `-o` with a value.
 */
export function splitArguments(
  command: Command,
  args: readonly (string | Argument)[],
): { own: string[]; inputs: Argument[] } {
  const all = args.map((word) => (typeof word === 'string' ? { text: word } : word));
  const end = all.findIndex(({ text }) => text === '--');
  // The loader reports the lists that are missing, together with the missing sources.
  const words = expandArgumentFiles(end < 0 ? all : all.slice(0, end), { ignoreMissing: true });
  const options = [...command.options, ...command.createHelp().visibleOptions(command)];
  const fromFiles: string[] = [];
  const fromCommandLine: string[] = [];
  const inputs: Argument[] = [];
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    const { text, origin } = word;
    const [flag] = text.startsWith('--') ? text.split('=', 1) : [text];
    // In a file list, `-o` is the simulator's.
    const option = options.find(({ long, short }) => long === flag || (short === flag && !origin));
    if (flag === '--language' && STANDARD.test(words.at(i + 1)?.text ?? '')) i++;
    else if (option) {
      const own = origin ? fromFiles : fromCommandLine;
      own.push(text);
      if (flag === text && takesNext(option, words.at(i + 1))) own.push(words[++i].text);
    } else {
      if (flag.startsWith('--') && !isForeign(flag.slice(2))) checkUnknown(command, flag, word, options);
      inputs.push(word);
    }
  }
  const literal = end < 0 ? [] : all.slice(end + 1).map(asFileName);
  // Of two values for one option the later wins, and that must be the command line's.
  return { own: fromFiles.concat(fromCommandLine), inputs: inputs.concat(literal) };
}

/** After `--`, a word such as `-odd.v` is a file. As `./-odd.v` the loader does not take it for an option either. */
function asFileName({ text }: Argument): Argument {
  return { text: /^[-+]./.test(text) ? `./${text}` : text };
}

function takesNext({ required, optional }: Option, next: Argument | undefined): boolean {
  return next !== undefined && (required || (optional && !/^[-+]/.test(next.text)));
}

/** A file list is shared with other tools, so there only what is close to one of our options is an error. */
function checkUnknown(command: Command, flag: string, { origin }: Argument, options: readonly Option[]): void {
  const near = options.flatMap(({ long }) => long ?? []).find((long) => isSlipFor(flag, long));
  if (origin && near === undefined) return;
  const place = origin ? `${origin.path}:${origin.line}: ` : '';
  const advice = near === undefined ? `See 'hdldoc ${command.name()} --help'.` : `Did you mean ${near}?`;
  command.error(`error: ${place}unknown option '${flag}'. ${advice}`);
}

/** A short flag may have one slip, as `--tpo` has for `--top`, and a long one two. */
function isSlipFor(flag: string, meant: string): boolean {
  return isWithin(flag.length > 8 ? 2 : 1, flag, meant);
}

/** Whether this many insertions, deletions, replacements or swaps turn one word into the other. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (edits === 0) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const rest = (skipA: number, skipB: number): boolean =>
    isWithin(edits - 1, a.slice(same + skipA), b.slice(same + skipB));
  return rest(1, 0) || rest(0, 1) || rest(1, 1) || (a[same] === b[same + 1] && a[same + 1] === b[same] && rest(2, 2));
}

function isForeign(name: string): boolean {
  return FOREIGN.includes(name) || FOREIGN_FAMILIES.includes(name.split('-', 1)[0]);
}
