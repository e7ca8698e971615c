import { walk } from '../../index.js';
import type { Located, Project } from '../../project/index.js';
import { PAGE_KINDS } from '../subject/subject.js';

/** The unit of this name, as `project.findUnit` finds it, or else a package, a class or anything else that has a page. */
export function findDocumented(project: Project, name: string): Located | undefined {
  let found: Located | undefined = project.findUnit(name);
  for (const file of project.files) {
    if (found) break;
    const fold = (text: string): string => (file.language === 'vhdl' ? text.toLowerCase() : text);
    walk(file, (declaration, ancestors) => {
      if (!PAGE_KINDS.has(declaration.kind)) return;
      const names = [declaration.name, [...ancestors, declaration].map((step) => step.name).join('::')];
      if (names.map(fold).includes(fold(name))) found ??= { declaration, file, ancestors: [...ancestors] };
    });
  }
  return found;
}
