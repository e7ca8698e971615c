import type { Command } from 'commander';
import { lstatSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigurationError, expandArgumentFiles, type Argument } from '../../project/index.js';
import type { SiteOptions } from '../../render/index.js';
import { addInputs, loadInputs } from '../inputs.js';
import { printMessage } from '../output.js';
import { checkOutputFolder, runSite } from '../site/run.js';
import { IDLE_SWITCHES, SWITCHES, takeSwitches, usageOf, type SwitchName } from '../site/v2html-switches.js';

type Given = ReadonlyMap<SwitchName, string[]>;

const STYLE_SHEET = 'v2html.css';

/** The indexes are named after the hierarchy page: `hierarchy-f.html` lists the files. */
const INDEX_SUFFIXES = { files: '-f', units: '-m', signals: '-s', tasks: '-t', functions: '-fn' };

const OTHER_HELP = `Inputs: -f, -y, -v, -g, +define+, +incdir+ and +libext+, as a simulator takes them.
Without effect: ${Object.keys(IDLE_SWITCHES).join(' ')}`;

/** Gives `hdldoc v2html` its switches and its action. */
export function define(command: Command): void {
  const lines = Object.entries(SWITCHES).map(([name, known]) => `  ${usageOf(name, known).padEnd(16)}${known.help}`);
  let given: Given = new Map();
  const prepare = (args: string[]): Argument[] => {
    const taken = takeSwitches(expandArgumentFiles(args, { options: ['-f'] }));
    given = taken.given;
    return taken.inputs;
  };
  addInputs(command.helpOption('--help'), prepare)
    .addHelpText('after', `\nSwitches:\n${lines.join('\n')}\n\n${OTHER_HELP}`)
    .action(() => run(command, given));
}

async function run(command: Command, given: Given): Promise<void> {
  const options = siteOptions(given);
  checkOutputFolder(options.output);
  for (const [name, { help }] of Object.entries(IDLE_SWITCHES)) {
    const values = given.get(name as SwitchName);
    const written = name === '-F' ? [name, ...(values ?? [])].join(' ') : name;
    if (values) printMessage(`notice: ${written} has no effect: ${help}`);
  }
  const overrides = {
    ...(given.has('-ht') && { tops: given.get('-ht') }),
    ...(given.has('-q') && { onFile: undefined }),
  };
  await runSite(() => loadInputs(command, overrides), options, given.has('-q'));

  // It is the user's to edit, so it is written once and never listed among our files.
  const styleSheet = join(options.output, STYLE_SHEET);
  if (!given.has('-css') && !lstatSync(styleSheet, { throwIfNoEntry: false })) {
    writeFileSync(styleSheet, '/* Rules here override assets/hdldoc.css. This file is never overwritten. */\n');
  }
}

function siteOptions(given: Given): SiteOptions & { output: string } {
  const last = (name: SwitchName): string | undefined => given.get(name)?.at(-1);
  const count = (name: SwitchName): number | undefined => {
    const value = last(name);
    if (value === undefined) return undefined;
    if (/^[1-9]\d{0,8}$/.test(value)) return Number(value);
    throw new ConfigurationError(`${name} needs a whole number from 1, not "${value}"`);
  };
  const hierarchyFile = last('-h') ?? 'hierarchy.html';
  const indexes = Object.entries(INDEX_SUFFIXES).map(([index, suffix]) => [
    index,
    !given.has('-nindex') && hierarchyFile.replace(/^[^.]*/, (stem) => stem + suffix),
  ]);
  return {
    output: last('-o') ?? '.',
    pages: { front: !given.has('-nh') && hierarchyFile, ...Object.fromEntries(indexes) },
    hierarchy: {
      comment: last('-hc'),
      subroutines: given.has('-htf'),
      unconnected: !given.has('-nu'),
      filesWithoutUnits: !given.has('-nnm'),
    },
    maintainer: last('-m'),
    styleSheet: last('-css') ?? STYLE_SHEET,
    linkOriginals: given.has('-s'),
    greyInactive: !given.has('-ni'),
    tabWidth: count('-tab'),
    linesPerPage: count('-lines') ?? 1000,
    compress: given.has('-z'),
    force: given.has('--force'),
  };
}
