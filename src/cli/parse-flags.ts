import { InvalidArgumentError, Option, type Command } from 'commander';
import { parse } from '../index.js';
import type { ParseSettings } from '../project/index.js';

/** A flag with a value, or a switch that has a `--no-` form too. */
const FLAGS: Record<keyof ParseSettings, [flags: string, description: string]> = {
  language: ['--language <name>', 'verilog, systemverilog or vhdl (default: by extension)'],
  encoding: ['--encoding <name>', 'such as utf-8, gbk or windows-1252 (default: detected)'],
  preset: ['--preset <name>', 'which comments are documentation: auto (default), dvt or teroshdl'],
  marker: ['--marker <character>', 'what marks a documentation comment (default: !)'],
  markup: ['--markup <name>', 'auto (default), markdown, rst, naturaldocs, javadoc or none'],
  maxEmptyLines: ['--max-empty-lines <count>', 'between a comment and its declaration (default: 1)'],
  above: ['--above', 'comments above a declaration'],
  inline: ['--inline', 'comments after a declaration on its line'],
  header: ['--header', "the file header's description for the first unit"],
  singleLine: ['--single-line', '// and -- comments'],
  multiLine: ['--multi-line', '/* */ comments'],
  docBlock: ['--doc-block', '/** */ comments'],
};

/** Adds a flag for each option of `parse` that holds for a whole project. */
export function addParseFlags(command: Command): void {
  for (const [name, [flags, description]] of Object.entries(FLAGS)) {
    const add = (option: Option): Command => command.addOption(option.helpGroup('Reading the sources:'));
    if (flags.includes('<')) add(new Option(flags, description).argParser((text) => checked(name, text)));
    else {
      const negated = flags.replace('--', '--no-');
      add(new Option(flags, `take ${description}; or ${negated}`));
      add(new Option(negated).hideHelp());
    }
  }
}

export function parseSettingsOf(command: Command): ParseSettings {
  return Object.fromEntries(Object.keys(FLAGS).map((name) => [name, command.getOptionValue(name)]));
}

/** A value is checked by handing it to `parse`, whose message says what it must be. */
function checked(name: string, text: string): string | number {
  const value = name === 'maxEmptyLines' && /^\d+$/.test(text) ? Number(text) : text;
  try {
    parse('', { [name]: value });
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message.replace(/^Option '\w+'(.*?)(?:, not .*|\.)$/s, 'It$1.'));
  }
  return value;
}
