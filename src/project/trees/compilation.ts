import { basename } from 'node:path';
import type { SourceFile } from '../../ast/file.js';
import { areSameLists, getOrMake } from '../../collections.js';
import type { Design } from '../design/design.js';
import { ExternalStates } from '../external-states.js';
import type { InputFile } from '../files/input-file.js';
import type { PreprocessedFile } from '../preprocess/preprocessed.js';
import type { Preprocessor } from '../preprocess/preprocessor.js';
import type { ProjectDiagnostic } from '../project.js';
import { FileReader } from './file-reader.js';
import type { Reading } from './reading.js';

/** A file of the project. */
export interface ProjectMember {
  input: InputFile;
  file: SourceFile;
  preprocessed: PreprocessedFile;
  /** The parse that its text went into: its own, or for a fragment that was spliced, that of its first includer. */
  reading: Reading;
  /** Whether its declarations are in the tree of a file that includes it. */
  isFragment: boolean;
  isLibrary: boolean;
}

interface FileGroup {
  files: readonly InputFile[];
  /** Whether nobody chose their order. */
  isFound: boolean;
}

/** The files that are read together, one after the other, with all that they include. */
export class Compilation {
  private readonly members = new Map<InputFile, ProjectMember>();
  /** The listed files, then the others as they turned up. */
  private readonly order = new Set<InputFile>();
  /** The files that something includes outside any unit, so that they need a tree of their own. */
  private readonly standAlone = new Set<InputFile>();
  /** How many of the preprocessor's `included` files earlier calls of `add` have dealt with. */
  private includedSeen = 0;

  constructor(
    private readonly preprocessor: Preprocessor,
    /** By path. They are kept from one compilation to the next. */
    private readonly readers: Map<string, FileReader>,
    private readonly onFile?: (path: string) => void,
  ) {}

  get all(): ProjectMember[] {
    return [...this.order].flatMap((input) => this.members.get(input) ?? []);
  }

  /** Returns the files that are new. */
  add(groups: readonly FileGroup[], isLibrary: boolean): ProjectMember[] {
    const { preprocessor } = this;
    const added = new Map<InputFile, ProjectMember>();
    const listed = inReadingOrder(groups).filter((input) => !this.members.has(input));
    for (const group of groups) for (const input of group.files) this.order.add(input);
    for (const input of listed) preprocessor.read(input);
    // A file is put together after those that include it, which decide whether it stands on its own.
    const included =
      preprocessor.included.size > this.includedSeen ? [...preprocessor.included].slice(this.includedSeen) : [];
    this.includedSeen = preprocessor.included.size;
    for (const input of [...listed.filter((one) => !preprocessor.included.has(one)), ...included]) {
      const known = this.members.get(input);
      if (known && !(known.isFragment && this.standAlone.has(input))) continue;
      for (const member of this.read(input, isLibrary)) {
        this.members.set(member.input, member);
        this.order.add(member.input);
        added.set(member.input, member);
      }
    }
    return [...added.values()];
  }

  /**
   * Completes the new trees and returns the diagnostics that are in no member's tree. It returns nothing if a tree that
   * was kept has states from a file that has changed: that tree is dropped, and the caller compiles again.
   */
  finish(design: Design): ProjectDiagnostic[] | undefined {
    const members = this.all;
    const files = members.map(({ file }) => file);
    const states = new ExternalStates(files, design);
    const roots = members.filter(({ isFragment }) => !isFragment);
    const externals = roots.map(({ reading, preprocessed }) => {
      const includes = preprocessed.steps.flatMap(({ include }) => include?.path ?? []);
      return states.externalsOf(reading.parsed, includes);
    });
    const stale = roots.filter(
      ({ reading: { externals: before } }, i) =>
        before && !areSameLists(before, externals[i], (a, b) => a.declaration === b.declaration),
    );
    for (const { input } of stale) this.readers.get(input.path)?.forget();
    if (stale.length > 0) return undefined;
    const diagnostics = [...this.preprocessor.diagnostics];
    roots.forEach((root, i) => {
      for (const reading of root.reading.withAttached()) {
        if (!reading.externals) reading.finish(reading.isAttached ? [] : externals[i]);
        for (const one of reading.spliced.problems) diagnostics.push(one);
        for (const [input, { path, diagnostics: own }] of reading.trees) {
          if (this.members.get(input)?.reading !== reading) for (const one of own) diagnostics.push({ path, ...one });
        }
      }
    });
    return diagnostics;
  }

  /** A file, and those of its fragments that are not members yet. */
  private *read(root: InputFile, isLibrary: boolean): Generator<ProjectMember> {
    const { preprocessor, readers } = this;
    this.onFile?.(root.path);
    const reader = getOrMake(readers, root.path, () => new FileReader());
    for (const reading of reader.read(preprocessor.read(root)).withAttached()) {
      for (const neighbour of reading.spliced.neighbours) this.standAlone.add(neighbour);
      for (const [input, file] of reading.trees) {
        const isFragment = input !== root;
        const preprocessed = preprocessor.firstResultOf(input);
        if (isFragment ? this.members.has(input) : file !== reading.tree || reading.isAttached) continue;
        yield { input, file, preprocessed, reading, isFragment, isLibrary };
      }
    }
  }
}

/**
 * Listed files keep their order. Of those found in a folder, the ones that only define macros come first, and the ones
 * that something includes wait for that include.
 */
function inReadingOrder(groups: readonly FileGroup[]): InputFile[] {
  const all = groups.flatMap(({ files }) => files);
  const includedNames = new Set(all.flatMap((file) => file.includedNames));
  const hasCode = ({ lexed }: InputFile): number => Number(lexed.code.count > 0);
  const early = groups.flatMap(({ files, isFound }) =>
    isFound
      ? files.filter(({ path }) => !includedNames.has(basename(path))).sort((a, b) => hasCode(a) - hasCode(b))
      : files,
  );
  return [...new Set(early.concat(all))];
}
