import { Option, type Command } from 'commander';
import { relative } from 'node:path';
import { findManifests, loadProject, type Argument, type Project, type ProjectOptions } from '../project/index.js';
import { addValue } from './flags.js';
import { printMessage, showProgress } from './output.js';
import { addParseFlags, parseSettingsOf } from './parse-flags.js';
import { splitArguments } from './split-arguments.js';
import { tuneFor } from './tuning.js';

interface InputFlags {
  config?: string | false;
  top?: string[];
  define?: string[];
  includePath?: string[];
  stdinPath?: string;
  target?: string[];
  coresRoot?: string[];
  exclude?: string[];
  ignoreMissing?: boolean;
  quiet?: boolean;
}

const SIMULATOR_HELP = `
Simulator arguments (others are ignored, with their values):
  -f, -F <file>              more arguments; with -F its paths are relative to it
  +define+NAME[=BODY]        define macros; also -DNAME and -define
  +incdir+FOLDER             search for included files and for units; also -IFOLDER
  -y <folder> +libext+.EXT   search for units by file name
  -v <file>                  a library file
  -g <file>                  include before every Verilog file
  +dvt_extract_comment_...   the comment directives of DVT`;

const inputsOf = new WeakMap<Command, Argument[]>();

/** Gives a command its inputs and the options that say how to read them. `prepare` may take words out first. */
export function addInputs(command: Command, prepare?: (args: string[]) => Argument[]): Command {
  const add = (option: Option): Command => command.addOption(option.helpGroup('Project:'));
  const repeatable = (flags: string, description: string): Option =>
    new Option(flags, `${description}; repeatable`).argParser(addValue);
  add(new Option('--config <file>', 'a vl.toml or Veridoc file (default: the nearest vl.toml)'));
  add(new Option('--no-config', 'do not search for a vl.toml'));
  add(repeatable('--top <unit>', 'a root of the hierarchy (default: detected)'));
  add(repeatable('--define <name[=body]>', 'define a macro'));
  add(repeatable('--include-path <folder>', 'search for included files and for units'));
  add(repeatable('--exclude <glob>', 'leave out these files and folders'));
  add(new Option('--ignore-missing', 'warn of inputs that do not exist, and read the rest'));
  add(repeatable('--target <name>', 'a target, flag or file set of the manifest'));
  add(repeatable('--cores-root <folder>', 'search for FuseSoC dependencies'));
  add(new Option('--stdin-path <path>', 'the path to give to standard input (default: <stdin>)'));
  addParseFlags(command);

  // Commander would refuse the simulator's arguments, so it is shown only the command's own options.
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => {
    const { own, inputs } = splitArguments(command, prepare?.(args) ?? args);
    inputsOf.set(command, inputs);
    return { ...parseOptions(own), operands: inputs.map(({ text }) => text) };
  };
  return command
    .argument('[inputs...]', 'files, folders, globs, manifests, - for standard input, and simulator arguments')
    .addHelpText('after', prepare ? '' : SIMULATOR_HELP);
}

/** Takes the words that are no sources out of a command's inputs. */
export function takeInputs(command: Command, isTaken: (word: string) => boolean): string[] {
  const inputs = inputsOf.get(command) ?? [];
  const taken = inputs.filter(({ text, origin }) => !origin && isTaken(text));
  const left = inputs.filter((word) => !taken.includes(word));
  inputsOf.set(command, left);
  return taken.map(({ text }) => text);
}

function nameAndBody(text: string): [string, string] {
  const [, name, body = ''] = /^([\w$]+(?:\(.*?\))?)\s*(?:=(.*))?$/s.exec(text) ?? [];
  if (name === undefined) throw new Error(`--define takes NAME or NAME=BODY, not '${text}'.`);
  return [name, body];
}

/** Loads the project that a command line names. */
export async function loadInputs(command: Command, overrides: ProjectOptions = {}): Promise<Project> {
  const { config, top, define = [], includePath, stdinPath = '<stdin>' } = command.opts<InputFlags>();
  const { target, coresRoot, exclude, ignoreMissing, quiet } = command.opts<InputFlags>();
  const inputs = inputsOf.get(command) ?? [];
  const readsStdin = inputs.some(({ text }) => text === '-');
  let count = 0;
  await tuneFor(inputs.map(({ text }) => text));
  const project = loadProject({
    args: inputs.map((word) => (word.text === '-' ? stdinPath : word)),
    defines: Object.fromEntries(define.map(nameAndBody)),
    config,
    tops: top,
    includePaths: includePath,
    targets: target,
    coresRoots: coresRoot,
    exclude,
    ignoreMissing,
    parse: parseSettingsOf(command),
    texts: readsStdin ? { [stdinPath]: Buffer.concat(await process.stdin.toArray()) } : undefined,
    onFile: (path) => showProgress(`Reading file ${++count}: ${path}`),
    ...overrides,
  });
  showProgress('');
  for (const warning of project.warnings) printMessage(`warning: ${warning}`);
  if (project.files.length === 0) {
    if (inputs.length === 0) noInput(command);
    command.error('error: no input is left: all that is named is missing, excluded or no source.');
  }
  if (!quiet && inputs.length > 0) suggestManifest(project);
  return project;
}

/** Naming a folder reads every file in it. A manifest there knows better which files belong together. */
function suggestManifest({ settings, root }: Project): void {
  // Whoever has a configuration or a manifest has made their choice.
  if (settings.configFiles.length > 0) return;
  const [first, ...others] = settings.inputs.flatMap(findManifests);
  if (first === undefined) return;
  const more = others.length > 0 ? ` (and ${others.length} more)` : '';
  printMessage(
    `note: There is a manifest, ${relative(root, first)}${more}. Name it in place of the folder to read only its design.`,
  );
}

export function noInput(command: Command): never {
  return command.error(`error: no input. Name files or folders, or see 'hdldoc ${command.name()} --help'.`);
}
