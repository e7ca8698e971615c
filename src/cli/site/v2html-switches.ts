import { readFileSync, statSync } from 'node:fs';
import { languageOf } from '../../index.js';
import { ConfigurationError, type Argument } from '../../project/index.js';

interface Switch {
  /** The names of its values. */
  values?: string[];
  help: string;
}

export const SWITCHES = {
  '-o': { values: ['folder'], help: 'where to write (default: the working folder)' },
  '-h': { values: ['file'], help: 'the hierarchy page, which the indexes are named after (default: hierarchy.html)' },
  '-ht': { values: ['unit'], help: 'a top of the hierarchy; may be repeated' },
  '-hc': { values: ['text'], help: 'text above the hierarchy' },
  '-htf': { help: 'show tasks and functions in the hierarchy' },
  '-nu': { help: 'leave out the unconnected units' },
  '-nnm': { help: 'leave out the files without units' },
  '-nh': { help: 'write no hierarchy' },
  '-nindex': { help: 'write no indexes' },
  '-ni': { help: 'do not grey the code that ifdef switches off' },
  '-css': { values: ['address'], help: 'a style sheet in place of v2html.css' },
  '-m': { values: ['address'], help: "the maintainer's mail address" },
  '-s': { help: 'link each page to its source file' },
  '-i': { help: 'write only the files that change, as is done in any case' },
  '-q': { help: 'show no progress' },
  '-tab': { values: ['width'], help: 'the width of a tab' },
  '-lines': { values: ['count'], help: 'the most source lines on a page (default: 1000)' },
  '-z': { help: 'compress the pages with gzip' },
  '--force': { help: 'replace files that hdldoc did not write, or that were changed since' },
} satisfies Record<string, Switch>;

/** These are accepted and do nothing. `help` says why. */
export const IDLE_SWITCHES = {
  '-F': { help: 'pages have a sidebar in place of frames' },
  '-c': { values: ['script', 'path'], help: 'the hierarchy folds without CGI' },
  '-k': { values: ['key'], help: 'there is no CGI script to protect' },
  '-js': { help: 'the hierarchy always folds' },
  '-ncookies': { help: 'no cookies are set' },
  '-nqs': { help: 'the search works in every browser' },
  '-debug': { help: 'there is nothing more to print' },
  '-zc': { values: ['program'], help: 'no program is run, and -z uses gzip' },
  '-ze': { values: ['extension'], help: 'the pages that -z writes end in .gz' },
} satisfies Record<string, Switch>;

const ALL: ReadonlyMap<string, Switch> = new Map(Object.entries({ ...SWITCHES, ...IDLE_SWITCHES }));

export type SwitchName = keyof typeof SWITCHES | keyof typeof IDLE_SWITCHES;

/** Splits a command line into v2html's own switches, each with all values that it was given, and the inputs. */
export function takeSwitches(args: readonly Argument[]): { given: Map<SwitchName, string[]>; inputs: Argument[] } {
  const given = new Map<SwitchName, string[]>();
  const inputs: Argument[] = [];
  for (let index = 0; index < args.length; index++) {
    const name = args[index].text as SwitchName;
    const known = ALL.get(name);
    if (!known) {
      inputs.push(args[index]);
      continue;
    }
    const isFrameFile = name === '-F' && namesFrameFile(args.at(index + 1));
    const count = isFrameFile ? 1 : (known.values?.length ?? 0);
    const values = args.slice(index + 1, index + 1 + count).map(({ text }) => text);
    if (values.length < count) throw new ConfigurationError(`${name} needs a value: ${usageOf(name, known)}`);
    given.set(name, [...(given.get(name) ?? []), ...values]);
    index += count;
  }
  return { given, inputs };
}

/** The name after `-F` is optional. Any word is one, such as `frames` or `top.shtml`, unless it is a switch or an input. */
function namesFrameFile(next: Argument | undefined): boolean {
  if (!next || /^[-+]/.test(next.text)) return false;
  const isInput = languageOf(next.text) !== undefined || /[*?]|\.f$/i.test(next.text);
  return !isInput && !isSourceOrFolder(next.text);
}

/** v2html's own frame file may be there from an earlier run. It starts with a tag, which no source does. */
function isSourceOrFolder(path: string): boolean {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (!entry || /\.html?$/i.test(path)) return false;
  return !entry.isFile() || !readFileSync(path, 'latin1').trimStart().startsWith('<');
}

export function usageOf(name: string, { values = [] }: Switch): string {
  return [name, ...values.map((value) => `<${value}>`)].join(' ');
}
