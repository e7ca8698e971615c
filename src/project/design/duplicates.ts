import { diagnostic } from '../diagnostics.js';
import type { Located, ProjectDiagnostic } from '../project.js';
import { catalogueOf } from './catalogue.js';
import type { Design } from './design.js';

/** Reports units and packages that repeat a name. A library file may do so, and so may two VHDL libraries. */
export function findDuplicates(design: Design): ProjectDiagnostic[] {
  const counts = ({ declaration, ancestors }: Located): boolean =>
    !declaration.inactive && declaration.name !== '' && ancestors.length === 0;
  const catalogues = design.files.filter((file) => !design.factsOf(file).isLibrary).map(catalogueOf);
  const units = catalogues.flatMap((one) => one.units);
  const packages = catalogues
    .flatMap((one) => one.packages)
    .filter(({ declaration }) => declaration.kind === 'package');
  return [units, packages].flatMap((all) => repeatsAmong(all.filter(counts), design));
}

function repeatsAmong(all: readonly Located[], design: Design): ProjectDiagnostic[] {
  const firsts = new Map<string, Located>();
  return all.flatMap((located) => {
    const { declaration, file } = located;
    const name = file.language === 'vhdl' ? declaration.name.toLowerCase() : declaration.name;
    const key = `${design.factsOf(file).library ?? ''} ${name}`;
    const first = firsts.get(key);
    if (!first) {
      firsts.set(key, located);
      return [];
    }
    const { path = first.file.path, start } = first.declaration.nameRange;
    const message = `The ${declaration.kind} '${declaration.name}' is already declared at ${path}:${start.line}.`;
    return diagnostic('duplicate-unit', message, file, declaration.nameRange);
  });
}
