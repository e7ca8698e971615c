import type { Command } from 'commander';
import { SCHEMA_VERSION, type Declaration, type SourceFile } from '../../index.js';
import { evaluate, type Project } from '../../project/index.js';
import { addInputs, loadInputs } from '../inputs.js';
import { jsonPieces } from '../json-pieces.js';
import { printJson, reportErrors } from '../output.js';

interface Flags {
  pretty?: boolean;
  evaluate?: boolean;
  parameter?: Record<string, string>;
}

/** Gives `hdldoc json` its options and its action. */
export function define(command: Command): void {
  command.option('--pretty', 'indent the JSON (default: on a terminal)').option('--no-pretty', 'write it on one line');
  command.option('--evaluate', 'add widths and values, under the default parameters');
  command.option('--parameter <name=value>', 'set a parameter of the top, and evaluate; repeatable', addParameter);
  addInputs(command).action(() => run(command));
}

async function run(command: Command): Promise<void> {
  const { pretty = process.stdout.isTTY, evaluate: wantsNumbers, parameter } = command.opts<Flags>();
  const project = await loadInputs(command);
  const { hierarchy, diagnostics } = project;
  const files = wantsNumbers || parameter ? filesWithNumbers(project, parameter) : project.files;
  const result = { schemaVersion: SCHEMA_VERSION, files, hierarchy, diagnostics };
  await printJson(jsonPieces(result, pretty ? '  ' : ''));
  reportErrors(diagnostics);
}

function addParameter(text: string, before: Record<string, string> = {}): Record<string, string> {
  const equals = text.indexOf('=');
  if (equals < 1) throw new Error(`--parameter takes NAME=VALUE, not '${text}'.`);
  return { ...before, [text.slice(0, equals).trim()]: text.slice(equals + 1) };
}

/** Copies of the trees, with `bits` and `value` where they are known. */
function filesWithNumbers(project: Project, parameters: Record<string, string> | undefined): SourceFile[] {
  const numbers = evaluate(project, { parameters });
  const copy = (declaration: Declaration): Declaration => {
    const [bits, value] = [numbers.bitsOf(declaration), numbers.valueOf(declaration)];
    const children = declaration.children.map(copy);
    return { ...declaration, children, ...(bits !== undefined && { bits }), ...(value !== undefined && { value }) };
  };
  return project.files.map((file) => ({ ...file, declarations: file.declarations.map(copy) }));
}
