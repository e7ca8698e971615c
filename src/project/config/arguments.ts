import { dirname, resolve } from 'node:path';
import { LIMITS } from '../../index.js';
import { absolutePath, findPath, identityOf, isFile, relativePath, statOf } from '../files/disk.js';
import { ConfigurationError } from './error.js';
import { contentOf, isForeignFile, isListName, isSourceName } from './file-kinds.js';
import { hasValue } from './foreign-options.js';
import { isManifestName } from './manifests/kinds.js';
import { isMissing } from './missing.js';
import { readTextFile, type ReaderOptions } from './text-file.js';
import { VARIABLE, WordSplitter, expandVariables } from './words.js';

/** One word of a command line or of a file list. */
export interface Argument {
  /** The word, without its quotes. */
  text: string;
  /** The file list that it stands in, and the folders that a relative path is tried against. */
  origin?: { path: string; line: number; folders: readonly string[] };
}

/** What `expandArgumentFiles` takes. */
export interface ArgumentFileOptions extends ReaderOptions {
  /** The options that name a file list. Default: `-f`, `-file` and `-F`, and Icarus's `-c` before a file. */
  options?: readonly string[];
}

export const LIST_OPTIONS = ['-f', '-file', '-F'];

/**
 * Replaces each `-f FILE` and `-F FILE` with the words in that file, at any depth. With `ignoreMissing`, the words that
 * name a missing list stay as they are.
 */
export function expandArgumentFiles(
  args: readonly (string | Argument)[],
  options: ArgumentFileOptions = {},
): Argument[] {
  const reader = new ListReader(options);
  reader.expand(args.map((word) => (typeof word === 'string' ? { text: word } : word)));
  return reader.words;
}

/** The words of a file list whose paths are relative to these folders, with the lists that it names. */
export function readArgumentFile(name: Argument, folders: readonly string[], options: ReaderOptions): Argument[] {
  const reader = new ListReader(options);
  reader.read(name, (own) => [own, ...folders]);
  return reader.words;
}

/** The start of a message about a word: `sim.f:3: `, or nothing for one on the command line. */
export function placeOf({ origin }: Argument): string {
  return origin ? `${origin.path}:${origin.line}: ` : '';
}

/** The absolute path that a word stands for. It need not exist. */
export function pathOf(word: Argument, options: ReaderOptions): string {
  const { path, unset } = locate(word, options);
  if (unset) throw new ConfigurationError(unset);
  return path;
}

/** As `pathOf`, also for a part of the word. `unset` is the message about a variable in it that has no value. */
export function locate(
  word: Argument,
  { root = '.', env }: ReaderOptions,
  written = word.text,
): { path: string; unset?: string } {
  const folders = word.origin?.folders ?? [resolve(root)];
  const expanded = expandVariables(written, env);
  const found = findPath(folders, written) ?? (expanded === written ? undefined : findPath(folders, expanded));
  const variable = found === undefined ? expanded.match(VARIABLE)?.[0] : undefined;
  return {
    path: found ?? absolutePath(folders[0], expanded),
    unset: variable && `${placeOf(word)}${written}: The environment variable ${variable} is not set.`,
  };
}

/** The `files.txt` of `-cfiles.txt`. */
function withoutOption(word: Argument): Argument {
  return { ...word, text: word.text.slice(2) };
}

class ListReader {
  readonly words: Argument[] = [];
  private readonly root: string;
  /** The lists that are being read, outermost first. */
  private readonly open: string[] = [];
  /** A list that is named twice is read once. */
  private readonly done = new Set<string>();

  constructor(private readonly options: ArgumentFileOptions) {
    this.root = resolve(options.root ?? '.');
  }

  expand(words: readonly Argument[]): void {
    const { root } = this;
    const { options = LIST_OPTIONS } = this.options;
    for (let i = 0; i < words.length; i++) {
      const word = words[i];
      const next = words.at(i + 1);
      if (options.includes(word.text) || (word.text === '-c' && next && this.isCommandFile(next))) {
        if (!next) throw new ConfigurationError(`${placeOf(word)}Expected the name of a file list after ${word.text}.`);
        i++;
        if (isManifestName(next.text)) this.words.push(next);
        else if (this.isPassedOver(next)) this.words.push(word, next);
        else this.read(next, (own) => (word.text === '-F' ? [own, root] : [root, own]));
      } else if (/^-[cf].+\.\w+$/.test(word.text) && this.isCommandFile(withoutOption(word))) {
        this.read(withoutOption(word), (own) => [root, own]);
      } else if (this.isBareList(word, words[i - 1]?.text ?? '') && !this.isPassedOver(word)) {
        this.read(word, (own) => [own, root]);
      } else this.words.push(word);
    }
  }

  /** The `files.txt` of Icarus's `-c files.txt` or `-cfiles.txt`. To other simulators `-c` is a switch. */
  private isCommandFile(name: Argument): boolean {
    if (this.options.options || isForeignFile(name.text)) return false;
    const { path } = locate(name, this.options);
    if (!isFile(path)) return false;
    return isListName(path) || (!isSourceName(path) && contentOf(path) !== 'declarations');
  }

  /** A `sim.f` without `-f`, unless it is the value of the option before it. */
  private isBareList(word: Argument, before: string): boolean {
    if (!/^[^-+].*\.f$/i.test(word.text)) return false;
    return !before.startsWith('-') || (!hasValue(before) && isFile(locate(word, this.options).path));
  }

  private isPassedOver(list: Argument): boolean {
    return this.options.ignoreMissing === true && isMissing(locate(list, this.options).path);
  }

  /** From the list's own folder, `foldersFrom` gives those that the paths in it are tried against. */
  read(name: Argument, foldersFrom: (own: string) => string[]): void {
    const path = pathOf(name, this.options);
    const identity = identityOf(path);
    const shown = relativePath(this.root, path);
    if (this.open.includes(identity)) {
      const chain = this.open.map((list) => relativePath(this.root, list)).join(' > ');
      throw new ConfigurationError(`${placeOf(name)}The file lists form a cycle: ${chain} > ${shown}.`);
    }
    if (this.open.length === LIMITS.includeDepth) {
      throw new ConfigurationError(`${placeOf(name)}File lists are nested more than ${LIMITS.includeDepth} deep.`);
    }
    if (this.done.has(identity)) return;
    this.done.add(identity);
    const { text } = readTextFile(path, this.root, placeOf(name));
    this.open.push(identity);
    this.expand(this.wordsOf(text, shown, [...new Set(foldersFrom(dirname(path)))]));
    this.open.pop();
  }

  private wordsOf(text: string, path: string, folders: readonly string[]): Argument[] {
    const splitter = new WordSplitter(path, this.options.env);
    const words = text.split('\n').flatMap((content, index) => {
      const line = index + 1;
      const texts = (!splitter.inComment && this.asOnePath(content.trim(), folders)) || splitter.split(content, line);
      return texts.map((word) => ({ text: word, origin: { path, line, folders } }));
    });
    splitter.finish();
    return words;
  }

  /** Scripts write one path a line and leave its spaces bare or put a backslash before them. */
  private asOnePath(content: string, folders: readonly string[]): string[] | undefined {
    if (!content.includes(' ') || /^(?:#|\/[/*])/.test(content)) return undefined;
    const [, option = '', plus = '', written] = /^(?:(-[fFvy]) +|(\+incdir\+))?(.*)/.exec(content) ?? [];
    const path = expandVariables(written.replaceAll('\\ ', ' '), this.options.env);
    const exists = isSourceName(path)
      ? findPath(folders, path)
      : folders.some((folder) => statOf(absolutePath(folder, path)));
    if (!path.includes(' ') || !exists) return undefined;
    return option ? [option, path] : [plus + path];
  }
}
