import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { decode } from '../../index.js';
import type { Project } from '../../project/index.js';
import { IMAGE_EXTENSIONS, isHidden, isImageName, markupOfName } from './file-kinds.js';
import { isInside, realFile } from './paths.js';

/** Where documentation tools keep their files, below the project's root. */
const DOCUMENT_FOLDERS = ['.', 'docs', 'doc'];

/** `fault` ends a sentence about the file. */
type Lookup<T> = T | { fault: string };

/** Copies an image, which was read from `file`, to the output. Gives its path there. */
export type CopyImage = (file: string, bytes: Uint8Array) => string;

/**
 * The files that comments name. Anyone who can write a comment could use one to publish a file, so only images and
 * documents inside the project are read, and no hidden ones, wherever symbolic links lead.
 */
export class AttachedFiles {
  private readonly outputPaths = new Map<string, string>();
  private readonly root: string;
  /** The project is the working folder and the folders of its configuration files. */
  private readonly folders: string[];

  constructor(
    { root, settings }: Project,
    private readonly copyImage: CopyImage,
  ) {
    this.root = root;
    this.folders = [root, ...settings.configFiles.map((file) => dirname(file))];
  }

  /** `from` is the file that names it. Gives its path in the output. */
  image(name: string, from: string): Lookup<{ path: string }> {
    // Sphinx lets `.*` stand for whichever format there is.
    const names = name.endsWith('.*') ? IMAGE_EXTENSIONS.map((ending) => name.slice(0, -2) + ending) : spellings(name);
    const found = this.find(names, from);
    if ('fault' in found) return found;
    const { file } = found;
    if (!isImageName(file)) return { fault: 'is not in a format that browsers show' };
    const known = this.outputPaths.get(file);
    if (known !== undefined) return { path: known };
    const content = read(file);
    if ('fault' in content) return content;
    const path = this.copyImage(file, content.bytes);
    this.outputPaths.set(file, path);
    return { path };
  }

  /** Gives the text and the markup of a Markdown or reStructuredText file, and its path in the project. */
  document(name: string, from: string): Lookup<{ text: string; markup: 'markdown' | 'rst'; path: string }> {
    const found = this.find([name], from);
    if ('fault' in found) return found;
    const markup = markupOfName(found.file);
    if (!markup) return { fault: 'is neither Markdown nor reStructuredText' };
    const content = read(found.file);
    if ('fault' in content) return content;
    return { text: decode(content.bytes).text, markup, path: this.projectPath(found.file, from) };
  }

  projectPath(name: string, from: string): string {
    return relative(this.root, resolve(this.root, dirname(from), name)).replaceAll(sep, '/');
  }

  /** Gives the file behind any symbolic links. */
  private find(names: string[], from: string): Lookup<{ file: string }> {
    const beside = resolve(this.root, dirname(from));
    const candidates = names
      .map((name) => name.replaceAll('\\', '/'))
      .flatMap((name) => [resolve(beside, name), ...DOCUMENT_FOLDERS.map((folder) => join(this.root, folder, name))]);
    const files = candidates.flatMap((path) => realFile(path) ?? []);
    if (files.length === 0) return { fault: 'was not found' };
    // A source that was named from outside the working folder brings its own folder into the project.
    const folders = (isInside(this.root, beside) ? this.folders : [...this.folders, beside]).map(realFolder);
    const inside = files.filter((file) => folders.some((folder) => isInside(folder, file)));
    if (inside.length === 0) return { fault: 'lies outside the project' };
    // A hidden folder that the source itself lies in, as a fetched dependency does, hides nothing from it.
    const file = inside.find((path) => !isHidden(relative(realFolder(beside), path)));
    return file === undefined ? { fault: 'is hidden, or lies in a hidden folder' } : { file };
  }
}

function read(file: string): Lookup<{ bytes: Uint8Array }> {
  try {
    return { bytes: readFileSync(file) };
  } catch (error) {
    return { fault: `cannot be read (${(error as NodeJS.ErrnoException).code})` };
  }
}

/** The folder of a source that was given as text need not exist. */
function realFolder(folder: string): string {
  try {
    return realpathSync(folder);
  } catch {
    return folder;
  }
}

/** A name as it is written, and as the address that Markdown takes it for. */
function spellings(name: string): string[] {
  try {
    return [name, decodeURIComponent(name.replace(/[?#].*/s, ''))];
  } catch {
    return [name];
  }
}
