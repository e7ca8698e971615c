import { type Command, Option } from 'commander';
import { parametersOf, partitionPoint, portsOf, unitsOf } from '../../index.js';
import type { Declaration, Language, SourceFile, Unit } from '../../index.js';
import { createResolver, type Located, type Project } from '../../project/index.js';
import { renderInstantiation, renderTestbench, type TemplateOptions } from '../../render/index.js';
import { addInputs, loadInputs } from '../inputs.js';
import { print, printMessage, reportErrors } from '../output.js';

interface Flags {
  unit?: string;
  testbench?: boolean;
  to?: Language;
}

const MAX_LISTED = 20;

/** Gives `hdldoc template` its options and its action. */
export function define(command: Command): void {
  addInputs(command)
    .option('--unit <name>', 'the module or entity (default: the only one, or the only top)')
    .option('--testbench', 'print a simulation skeleton instead of an instantiation')
    .addOption(
      new Option('--to <language>', "the language to print (default: the unit's)").choices([
        'verilog',
        'systemverilog',
        'vhdl',
      ]),
    )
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
  // The empty list says that this tree is no stored one of an older release, whose source would be parsed again.
  await print(render({ imports: [], ...declaration }, options));
}

function warnOfUnknownNames(unit: Unit): void {
  const formals = [...parametersOf(unit), ...portsOf(unit)];
  const macros = new Set(formals.flatMap(({ name, inactive }) => (name.startsWith('`') && !inactive ? name : [])));
  for (const macro of macros) {
    printMessage(`warning: The macro ${macro} is not defined, so the ports and parameters that it names are left out.`);
  }
}

function chooseUnit(project: Project, wanted: string | undefined): Located<Unit> {
  const units = candidatesIn(project);
  const found = wanted === undefined ? obviousUnit(project, units) : project.findUnit(wanted);
  if (found) return found;
  const names = namesOf(units);
  if (names.length === 0) throw new Error('The inputs have no module or entity.');
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  const problem = wanted === undefined ? 'The inputs have several units' : `There is no unit named '${wanted}'`;
  throw new Error(`${problem}; choose one with --unit: ${names.slice(0, MAX_LISTED).join(', ')}${more}`);
}

/** The unit that the settings name as the top, else the only unit, else the only top. */
function obviousUnit(project: Project, units: Located<Unit>[]): Located<Unit> | undefined {
  const named = project.settings.tops.flatMap((top) => project.findUnit(top) ?? []);
  const names = new Set(namesOf(units));
  // Below a top that a macro added stands the unit that it wraps, which is a top unless a written unit uses it too.
  const tops = new Set(
    project.hierarchy.flatMap((top) => (names.has(top.unit) ? top : top.children)).map(({ unit }) => unit),
  );
  const isUsed = (unit: Unit): boolean =>
    project.instancesOf(unit).some(({ ancestors: [outer] }) => outer !== unit && names.has(outer?.name));
  const unused = units.filter(({ declaration }) => tops.has(declaration.name) && !isUsed(declaration));
  return [named, units, unused].find((list) => namesOf(list).length === 1)?.[0];
}

/** The units of the inputs. Those that a macro adds, such as an empty wrapper, count only if there are no others. */
function candidatesIn(project: Project): Located<Unit>[] {
  const units = project.files
    .filter(({ path }) => !project.isLibrary(path))
    .flatMap((file) => unitsOf(file).map((declaration) => ({ declaration, file, ancestors: [] })))
    .filter(({ declaration }) => !declaration.inactive && declaration.kind !== 'component');
  const written = units.filter(({ declaration, file }) => isWritten(declaration, file, project));
  return written.length > 0 ? written : units;
}

/** What a macro declares starts where the macro is used. */
function isWritten({ range }: Declaration, file: SourceFile, project: Project): boolean {
  const { macroUses } = project.preprocessingOf(range.path ?? file.path);
  const next = partitionPoint(macroUses.length, (index) => macroUses[index].start < range.start.offset);
  return macroUses[next]?.start !== range.start.offset;
}

function namesOf(units: readonly Located<Unit>[]): string[] {
  return [...new Set(units.map(({ declaration }) => declaration.name))];
}
