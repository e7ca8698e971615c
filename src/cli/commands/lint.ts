import { InvalidArgumentError, Option, type Command } from 'commander';
import { formatFolded, formatSarif, formatSummary, formatText, lint, RULES, writeBaseline } from '../../lint/index.js';
import type { LintOptions, LintResult } from '../../lint/index.js';
import type { Project } from '../../project/index.js';
import { addValue, addWords, choice, wordsOf } from '../flags.js';
import { addInputs, loadInputs, noInput } from '../inputs.js';
import { print, printMessage, printStyled } from '../output.js';
import { foldRepeats } from '../repeats.js';

/** The flags that are options of `lint` under the same name. */
type PassedOn = 'requireDocs' | 'minCoverage' | 'maxDiagnostics' | 'groupDocs' | 'knownTags';

interface Flags extends Pick<LintOptions, PassedOn> {
  format: 'text' | 'json' | 'sarif';
  fold?: boolean;
  rule?: LintOptions['rules'];
  only?: string[];
  baseline?: string | false;
  writeBaseline?: string;
  listRules?: boolean;
}

/** Gives `hdldoc lint` its options and its action. */
export function define(command: Command): void {
  addInputs(command)
    .addOption(choice('--format <format>', 'how to print the findings', ['text', 'json', 'sarif']).default('text'))
    .option('--fold', 'print one missing-doc line for each unit, and a count for each rule (default on a terminal)')
    .option('--no-fold', 'print one line for each finding')
    .option('--rule <code=level>', 'set a rule to error, warning, info, on or off; repeatable', addLevel)
    .option('--require-docs <kinds>', 'what must be documented (default: unit,port,parameter)', wordsOf)
    .option('--group-docs', 'count a declaration under a heading as documented')
    .option('--no-group-docs', 'do not, even if vl.toml says so')
    .option('--known-tags <tags>', 'tags of your own that unknown-tag accepts; repeatable', addWords)
    .option('--min-coverage <percent>', 'fail when less than this is documented', percentage)
    .option('--max-diagnostics <count>', 'print at most this many findings', count)
    .option('--only <path>', 'check only this file or folder of the inputs; repeatable', addValue)
    .option('--baseline <file>', 'let the findings in this file pass')
    .option('--no-baseline', 'do not use the baseline that vl.toml names')
    .addOption(new Option('--write-baseline <file>', 'write all findings to a baseline file').conflicts('only'))
    .option('--list-rules', 'print the rules with their defaults')
    .action(() => run(command));
}

async function run(command: Command): Promise<void> {
  const flags = command.opts<Flags>();
  if (flags.listRules) return print(ruleList());
  const project = await loadInputs(command);
  // Libraries are not checked, and checking nothing must not pass.
  if (project.files.every(({ path }) => project.isLibrary(path))) noInput(command);
  const result = check(project, flags);
  if (!result.passed) process.exitCode = 1;
  if (flags.format === 'text') return printStyled(textReport(result, flags));
  const { diagnostics, coverage } = result;
  const version = command.parent?.version();
  await print(
    flags.format === 'json'
      ? `${JSON.stringify({ diagnostics, coverage })}\n`
      : formatSarif(result, { root: project.root, version }),
  );
  // These formats have no place for the two things that only the summary says.
  const isCut = diagnostics.length < result.counts.error + result.counts.warning + result.counts.info;
  if (isCut || result.missedCoverage !== undefined) printMessage(formatSummary(result));
}

function check(project: Project, flags: Flags): LintResult {
  const { rule: rules, requireDocs, groupDocs, knownTags, minCoverage, maxDiagnostics, only: files, baseline } = flags;
  const options = { rules, requireDocs, groupDocs, knownTags, minCoverage, maxDiagnostics };
  if (flags.writeBaseline === undefined) {
    return lint(project, { ...options, files, baseline: baseline === false ? '' : baseline });
  }
  const result = writeBaseline(project, flags.writeBaseline, options);
  printMessage(`Wrote the baseline ${flags.writeBaseline}.`);
  return result;
}

function textReport(result: LintResult, { fold = process.stdout.isTTY }: Flags): string {
  const options = { colour: wantsColour() };
  if (!fold) return formatText(result, options);
  return formatFolded({ ...result, diagnostics: foldRepeats(result.diagnostics) }, options);
}

function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return process.stdout.isTTY === true && TERM !== 'dumb';
}

function ruleList(): string {
  const width = Math.max(...RULES.map(({ code }) => code.length));
  const lines = RULES.map(
    ({ code, severity, enabled = true, summary }) =>
      `${code.padEnd(width)}  ${(enabled ? severity : 'off').padEnd(7)}  ${summary}\n`,
  );
  return lines.join('');
}

function addLevel(text: string, levels: Flags['rule']): Flags['rule'] {
  const [, code, level = 'on'] = /^([^=]+)(?:=(error|warning|info|on|off))?$/.exec(text) ?? [];
  if (code === undefined) throw new InvalidArgumentError('Expected CODE=LEVEL, with error, warning, info, on or off.');
  return { ...levels, [code]: level as NonNullable<Flags['rule']>[string] };
}

function percentage(text: string): number {
  const value = /^\d+(?:\.\d+)?%?$/.test(text) ? parseFloat(text) : NaN;
  if (!(value <= 100)) throw new InvalidArgumentError('Expected a percentage from 0 to 100.');
  return value;
}

function count(text: string): number {
  if (!/^(?:\d+|-1)$/.test(text)) throw new InvalidArgumentError('Expected a whole number, or -1 for all.');
  return Number(text);
}
