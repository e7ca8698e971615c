import { basename, resolve } from 'node:path';
import { languageOf, walk, type SourceFile } from '../../index.js';
import type { Project, ProjectDiagnostic } from '../../project/index.js';
import { isHidden } from '../files/file-kinds.js';
import { realFile } from '../files/paths.js';
import { warningAbout } from '../page/warnings.js';

/** A project's files, split into those whose text may be published and a warning for each of the others. */
export interface PublishedSources {
  files: SourceFile[];
  warnings: ProjectDiagnostic[];
}

/** An `` `include `` can name any file on the disk, so a file's text is published only if it is HDL and is not hidden. */
export function publishedSources(project: Project): PublishedSources {
  const result: PublishedSources = { files: [], warnings: [] };
  let declaring: Set<string> | undefined;
  for (const file of project.files) {
    const { path } = file;
    const names = [path, realFile(resolve(project.root, path)) ?? path].map((name) => basename(name));
    if (names.some(isHidden)) result.warnings.push(warning(path, 'it is a hidden file'));
    else if (languageOf(names[1]) || readsAsHdl(project, file, (declaring ??= filesWithDeclarations(project)))) {
      result.files.push(file);
    } else result.warnings.push(warning(path, 'neither its name nor its text is that of HDL'));
  }
  return result;
}

/**
 * For a file such as `types.pkg` or `defs.inc`, whose name tells nothing. It holds a unit or a package, or else it has no
 * error and declares something or uses a directive.
 */
function readsAsHdl(project: Project, { path, declarations }: SourceFile, declaring: Set<string>): boolean {
  if (declarations.some((found) => 'stateMachines' in found || found.kind === 'package')) return true;
  if (project.diagnostics.some((found) => found.path === path && found.severity === 'error')) return false;
  return declaring.has(path) || project.tokensOf(path).some(({ kind }) => kind === 'directive');
}

/** The declarations of a file that is included inside a unit are in that unit's tree. */
function filesWithDeclarations(project: Project): Set<string> {
  const paths = new Set<string>();
  for (const file of project.files) walk(file, ({ nameRange }) => void paths.add(nameRange.path ?? file.path));
  return paths;
}

function warning(path: string, reason: string): ProjectDiagnostic {
  return warningAbout(path, 'source-not-published', `The text of this file was left out of the site: ${reason}.`);
}
