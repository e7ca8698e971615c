import { resolve } from 'node:path';
import { findPath, isFile, isFolder } from '../files/disk.js';
import { isGlob } from '../files/glob.js';
import { expandArgumentFiles, LIST_OPTIONS, locate, placeOf, type Argument } from './arguments.js';
import type { Configuration, ParseSettings } from './configuration.js';
import { DEFINE_FORMS, splitDefine } from './defines.js';
import { isDvtDirective, readDvtDirective } from './dvt-directives.js';
import { ConfigurationError } from './error.js';
import { contentOf, isForeignFile, isSourceName, mayBeCommandFile } from './file-kinds.js';
import { COMPILER_FLAGS, hasValue, isExtensionList } from './foreign-options.js';
import { isManifestName, refusalOf } from './manifests/kinds.js';
import { isMissing, missingFile, settled, type Missing, type UncheckedConfiguration } from './missing.js';
import { spellingOf, type OptionSpelling } from './simulator-spellings.js';
import type { ReaderOptions } from './text-file.js';

type List =
  | 'inputs'
  | 'includePaths'
  | 'libraryPaths'
  | 'libraryExtensions'
  | 'libraryFiles'
  | 'globalIncludes'
  | 'tops'
  | 'warnings';

/** A wrong value after these is an error. Any other spelling may mean something else to some tool, and gets a warning. */
const UNIVERSAL = ['+define+', '-y', '-v', '-g'];

/** What a message calls the value of each option. */
const EXPECTED = {
  define: 'a macro',
  undefine: 'a macro',
  includePath: 'a folder',
  libraryPath: 'a folder',
  libraryExtension: 'an extension',
  libraryFile: 'a file',
  globalInclude: 'a file',
  top: 'a unit',
};

/** Reads a simulator's command line, with the file lists that it names. Options that say nothing to us are ignored. */
export function readSimulatorArguments(
  args: readonly (string | Argument)[],
  options: ReaderOptions = {},
): Configuration {
  return settled(readArguments(args, options), options.ignoreMissing);
}

/** As `readSimulatorArguments`, but leaves it to the caller what to do about missing files. */
export function readArguments(args: readonly (string | Argument)[], options: ReaderOptions): UncheckedConfiguration {
  return new SimulatorReader(options).read(expandArgumentFiles(args, { ...options, ignoreMissing: true }));
}

class SimulatorReader {
  private readonly root: string;
  private readonly lists: Partial<Record<List, string[]>> = {};
  private readonly defines = new Map<string, string>();
  private readonly origins = new Map<string, string>();
  private readonly parse: ParseSettings = {};
  private readonly missing: Missing[] = [];
  /** The command line wins over its file lists, so its single values are set last. */
  private readonly setLast: (() => void)[] = [];
  /** Scripts on the command line, such as `build.tcl`. */
  private readonly scripts: Argument[] = [];

  constructor(private readonly options: ReaderOptions) {
    this.root = resolve(options.root ?? '.');
  }

  read(words: readonly Argument[]): UncheckedConfiguration {
    for (let i = 0; i < words.length; i++) {
      const word = words[i];
      if (/^[-+]/.test(word.text)) i += Number(this.readOption(word, words.at(i + 1)));
      else if (word.text !== '') this.readFileName(word);
    }
    for (const set of this.setLast) set();
    // Beside sources a script is the simulator's. Alone it was meant as the manifest, and is refused as an input.
    const hasSources = this.lists.inputs !== undefined;
    for (const word of this.scripts) {
      if (hasSources) this.warn(word, refusalOf(word.text));
      else this.addSource('inputs', word);
    }
    return {
      ...this.lists,
      ...(this.origins.size > 0 && { origins: Object.fromEntries(this.origins) }),
      ...(this.defines.size > 0 && { defines: Object.fromEntries(this.defines) }),
      ...(Object.keys(this.parse).length > 0 && { parse: this.parse }),
      missing: this.missing,
    };
  }

  private readFileName(word: Argument): void {
    const refusal = refusalOf(word.text);
    if (isForeignFile(word.text)) {
      if (refusal && !word.origin) this.scripts.push(word);
    } else if (refusal && word.origin) this.warn(word, refusal);
    else this.addSource('inputs', word);
  }

  /** Returns whether the option took the next word as its value. */
  private readOption(option: Argument, next: Argument | undefined): boolean {
    const { text } = option;
    const spelling = spellingOf(text);
    // The value of another tool's option stands in the same file as the option.
    const value = next && next.origin?.path === option.origin?.path ? next : undefined;
    if (spelling?.values) for (const one of spelling.values) this.follow(spelling, option, one);
    else if (spelling) return this.readValue(spelling, option, next);
    else if (isDvtDirective(text)) this.set(option, () => Object.assign(this.parse, readDvtDirective(option)));
    else if (next && LIST_OPTIONS.includes(text)) {
      // The lists that exist have been replaced by their words.
      this.addSource('inputs', next);
      return true;
    } else if (value && COMPILER_FLAGS.has(text)) return true;
    else if (value && text.startsWith('-') && !text.includes('=') && !/^[-+]/.test(value.text)) {
      return this.readForeignValue(option, value);
    }
    return false;
  }

  private readValue(spelling: OptionSpelling, option: Argument, next: Argument | undefined): boolean {
    // `-ydir` is an option of its own, or `-y` and the folder `dir`.
    if (option.text === '-ydir' && (!next || isFolder(locate(option, this.options, 'dir').path))) {
      this.follow(spelling, option, 'dir');
      return false;
    }
    if (next && !/^[-+]|^$/.test(next.text)) {
      this.follow(spelling, next, next.text);
      return true;
    }
    this.reject(spelling, option, `Expected ${EXPECTED[spelling.meaning]} after ${option.text}.`);
    return false;
  }

  /** Returns whether a word is the value of an option that we do not follow, or that means different things to different tools. */
  private readForeignValue(option: Argument, next: Argument): boolean {
    const { text } = option;
    if (isExtensionList(next.text)) return true;
    const { path } = locate(next, this.options);
    // Icarus has `-l LIBRARY` and `-s TOP`, and Vivado `-i FOLDER` and `-d MACRO`. A list that is still
    // here after `-c` does not exist.
    if (text === '-l' && isSourceFile(path)) this.addSource('libraryFiles', next);
    else if (text === '-i' && isFolder(path)) this.addFolder('includePaths', next, next.text);
    else if (text === '-d' && splitDefine(next.text)) this.follow({ meaning: 'define', name: text }, next, next.text);
    else if (text === '-s' && /^\w+$/.test(next.text)) this.follow({ meaning: 'top', name: text }, next, next.text);
    else if (text === '-c' && mayBeCommandFile(path)) this.addSource('inputs', next);
    else if (['-i', '-d', '-s'].includes(text) && isSourceFile(path)) return false;
    else if (!hasValue(text)) return !looksLikeInput(next, path, option);
    else if (isSourceFile(path)) this.warn(next, `${next.text} is not read, because it is the value of ${text}.`);
    return true;
  }

  private follow({ meaning, name }: OptionSpelling, word: Argument, value: string): void {
    switch (meaning) {
      case 'define': {
        const define = splitDefine(value);
        if (define) return this.set(word, () => this.defines.set(...define));
        return this.reject({ meaning, name }, word, `Expected ${DEFINE_FORMS} after ${name}, not '${value}'.`);
      }
      case 'undefine':
        return this.set(word, () => this.defines.delete(value));
      case 'includePath':
        return this.addFolder('includePaths', word, value);
      case 'libraryPath':
        return this.addFolder('libraryPaths', word, value);
      case 'libraryExtension':
        return value.split(/[,+]/).forEach((extension) => this.add('libraryExtensions', extension));
      case 'libraryFile':
        return this.addSource('libraryFiles', { ...word, text: value });
      case 'globalInclude':
        // Elsewhere `-g` sets a generic or picks a standard. A name that is no path from its file list is looked for
        // later, among the inputs and on the include paths.
        if (!/=|^\d+$/.test(value)) this.add('globalIncludes', findPath(word.origin?.folders ?? [], value) ?? value);
        return;
      case 'top':
        // Some tools write `library.unit:view`.
        return this.add('tops', value.replace(/^\w+\.|:.*/g, ''), word);
    }
  }

  /** Sets a single value at once if a file list gives it, and at the end if the command line does. */
  private set(word: Argument, assign: () => void): void {
    if (word.origin) assign();
    else this.setLast.push(assign);
  }

  /** A file that a list names is checked here, where its line is known. */
  private addSource(list: List, word: Argument): void {
    const { path, unset } = locate(word, this.options);
    if (unset) this.missing.push({ message: unset, isListed: word.origin !== undefined });
    else if (word.origin && !isGlob(word.text) && isMissing(path)) {
      this.missing.push(missingFile(path, this.root, placeOf(word)));
    } else this.add(list, path);
  }

  private addFolder(list: List, word: Argument, written: string): void {
    const { path, unset } = locate(word, this.options, written);
    if (unset) this.missing.push({ message: unset, isListed: word.origin !== undefined });
    else this.add(list, path, word);
  }

  private reject({ name }: OptionSpelling, word: Argument, message: string): void {
    if (UNIVERSAL.includes(name)) throw new ConfigurationError(`${placeOf(word)}${message}`);
    this.warn(word, message);
  }

  private warn(word: Argument, message = ''): void {
    this.add('warnings', `${placeOf(word)}${message}`);
  }

  /** With the word that it came from, a later message about the value can name its line. */
  private add(list: List, value: string, from?: Argument): void {
    (this.lists[list] ??= []).push(value);
    if (from?.origin) this.origins.set(value, `${from.origin.path}:${from.origin.line}`);
  }
}

function isSourceFile(path: string): boolean {
  return isFile(path) && (isSourceName(path) || contentOf(path) === 'declarations');
}

/** Whether the word after an unknown option is an input, as in `-sverilog top.sv`, and no value, as in `-mode fast`. */
function looksLikeInput({ text, origin }: Argument, path: string, option: Argument): boolean {
  if (isSourceName(text) || isManifestName(text) || text.includes('*')) return true;
  if (isFolder(path) || isSourceFile(path)) return true;
  const startsLine = origin?.line !== option.origin?.line;
  return startsLine && isFile(path) && contentOf(path) === 'valid';
}
