import type { Command } from 'commander';
import { parametersOf, portsOf, type Language, type Unit } from '../../index.js';
import { createResolver } from '../../project/index.js';
import { renderInstantiation, renderTestbench, type TemplateOptions } from '../../render/index.js';
import { chooseUnit } from '../choose-unit.js';
import { choice } from '../flags.js';
import { addInputs, loadInputs } from '../inputs.js';
import { print, printMessage, reportErrors } from '../output.js';

interface Flags {
  unit?: string;
  testbench?: boolean;
  to?: Language;
}

/** Gives `hdldoc template` its options and its action. */
export function define(command: Command): void {
  const languages = ['verilog', 'systemverilog', 'vhdl'];
  addInputs(command)
    .option('--unit <name>', 'the module or entity (default: the only one, or the only top)')
    .option('--testbench', 'print a simulation skeleton instead of an instantiation')
    .addOption(choice('--to <language>', "the language to print (default: the unit's)", languages))
    .action(() => run(command));
}

async function run(command: Command): Promise<void> {
  const flags = command.opts<Flags>();
  const project = await loadInputs(command);
  reportErrors(project.diagnostics);
  const unit = chooseUnit(project, flags.unit);
  const { declaration, file } = unit;
  warnOfUnknownNames(declaration);
  const resolver = createResolver(project);
  const options: TemplateOptions = {
    ...project.settings.vls,
    from: file.language,
    language: flags.to,
    source: declaration.range.path ? undefined : project.textOf(file.path),
    findType: (name) => resolver.reference(name, unit)?.declaration,
  };
  const render = flags.testbench ? renderTestbench : renderInstantiation;
  // A unit without `imports` would be taken for one that an older release stored, and its source be parsed again.
  await print(render({ imports: [], ...declaration }, options));
}

function warnOfUnknownNames(unit: Unit): void {
  const formals = [...parametersOf(unit), ...portsOf(unit)];
  const macros = new Set(formals.flatMap(({ name, inactive }) => (name.startsWith('`') && !inactive ? name : [])));
  for (const macro of macros) {
    printMessage(`warning: The macro ${macro} is not defined, so the ports and parameters that it names are left out.`);
  }
}
