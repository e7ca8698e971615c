import { partitionPoint, unitsOf, type Declaration, type SourceFile, type Unit } from '../index.js';
import type { Located, Project } from '../project/index.js';

const MAX_LISTED = 20;

/** The unit that `--unit` names, or the obvious one. Where there is none, the error lists those to choose from. */
export function chooseUnit(project: Project, wanted: string | undefined): Located<Unit> {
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
  // A macro may wrap a unit in another, which is then the top. The wrapped unit counts in its place, unless a unit that
  // is written out instantiates it too.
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

/** Whether a declaration is written out. One that a macro declares starts exactly where that macro is used. */
function isWritten({ range }: Declaration, file: SourceFile, project: Project): boolean {
  const { macroUses } = project.preprocessingOf(range.path ?? file.path);
  const next = partitionPoint(macroUses.length, (index) => macroUses[index].start < range.start.offset);
  return macroUses[next]?.start !== range.start.offset;
}

function namesOf(units: readonly Located<Unit>[]): string[] {
  return [...new Set(units.map(({ declaration }) => declaration.name))];
}
