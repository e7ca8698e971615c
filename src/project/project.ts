import type { Architecture, Declaration, Diagnostic, Instance, Range, SourceFile, Token, Unit } from '../index.js';
import type { Span } from '../source/span.js';
import type { Settings } from './config/configuration.js';

/** A declaration and where it stands in the project. */
export interface Located<T extends Declaration = Declaration> {
  /** The node of the tree. */
  declaration: T;
  /** The file whose tree holds it. */
  file: SourceFile;
  /** Outermost first. */
  ancestors: readonly Declaration[];
}

/** A top, or an active instance below one. */
export interface HierarchyNode {
  /** The unit's name. `Project.originOf` gives its declaration. */
  unit: string;
  /** The unit's file. It is present only when several units have that name. */
  path?: string;
  /** Absent on a top. */
  instance?: string;
  /** The instances in the unit, in source order. */
  children: HierarchyNode[];
  /** Present when the project does not have the unit. */
  unknown?: true;
  /** Why its children are left out. */
  cut?: 'recursion' | 'limit';
}

/** The declarations behind a node of the hierarchy. */
export interface HierarchyOrigin {
  /** Absent when the project does not have it. */
  unit?: Located<Unit>;
  /** The architecture that an entity has at this place. */
  architecture?: Located<Architecture>;
  /** Absent on a top. */
  instance?: Located<Instance>;
}

/** A diagnostic with the file that its range lies in. */
export interface ProjectDiagnostic extends Diagnostic {
  /** Relative to the project's root. */
  path: string;
}

export type { Span };

/** An `` `include ``. The span holds the file name with its quotes. */
export interface Include extends Span {
  /** Without its quotes, and with any macros in it expanded. */
  name: string;
  /** Absent when the file was not found. */
  path?: string;
  /** Present where the defines switch it off. */
  inactive?: true;
}

/** The use of a macro. The span holds the backtick and the name. */
export interface MacroUse extends Span {
  /** Without the backtick. */
  name: string;
  /** Whether it is defined at this point. */
  known: boolean;
  /** Where its name stands in its `` `define ``. Absent for a macro from the settings. */
  definition?: { path: string; offset: number };
  /** Present where the defines switch it off. */
  inactive?: true;
}

/** What the directives in one file's own text came to. */
export interface Preprocessing {
  /** In source order, those that are switched off too. */
  includes: readonly Include[];
  /** Those outside the bodies of macros. */
  macroUses: readonly MacroUse[];
  /** The text that the defines switch off, without the directives around it. */
  inactive: readonly Span[];
  /** The active includes and macro uses that are unknown, or that lead to one that is. */
  unknown: readonly Span[];
}

/**
 * Files that were loaded together. Their paths are relative to `root`, with `/`. A method that takes a path also accepts
 * an absolute one, `./`, backslashes and the other names that symbolic links give to a file.
 */
export interface Project {
  /** The working folder, absolute. */
  readonly root: string;
  /** The settings in force, from the options, the arguments and the configuration files. */
  readonly settings: Settings;
  /** Each file once. One that is included inside a unit has its declarations there, and none of its own. */
  readonly files: readonly SourceFile[];
  /** One node for each top. */
  readonly hierarchy: readonly HierarchyNode[];
  /** Those of every file, and those about the design as a whole. */
  readonly diagnostics: readonly ProjectDiagnostic[];
  /** What is doubtful in the settings, such as an unknown key or a search folder that does not exist. */
  readonly warnings: readonly string[];
  /** The tree of the file at a path. */
  fileAt(path: string): SourceFile | undefined;
  /** What `tokenize` gives for a file's text, without lexing it again. A path that is not the project's has none. */
  tokensOf(path: string): Token[];
  /** The same, one at a time, which takes far less memory on a large file. */
  eachTokenOf(path: string): Iterable<Token>;
  /** The decoded text that the ranges in a file point into. */
  textOf(path: string): string | undefined;
  /** The range between two offsets of a file. A path that is not the project's is a `RangeError`. */
  rangeOf(path: string, span: Span): Range;
  /** What came of the includes, macros and conditions in a file. */
  preprocessingOf(path: string): Preprocessing;
  /** Whether a file is there only as a library or through a search path, and was not listed or included. */
  isLibrary(path: string): boolean;
  /** The VHDL library that a manifest or vl.toml puts a file in, in lower case. */
  vhdlLibraryOf(path: string): string | undefined;
  /** The first module, interface, program or entity called `name` or `library.name`. VHDL names match in any case. */
  findUnit(name: string): Located<Unit> | undefined;
  /** The architectures that belong to an entity, in the order of their files. */
  architecturesOf(entity: Unit): readonly Located<Architecture>[];
  /** The unit that an instance stands for, if the project has it. */
  unitOf(instance: Instance): Located<Unit> | undefined;
  /** All the units that an instance could stand for, if several share its name. `unitOf` takes the nearest of them. */
  candidatesOf(instance: Instance): readonly Located<Unit>[];
  /** The instances that stand for a unit, those that are switched off too. */
  instancesOf(unit: Unit): readonly Located<Instance>[];
  /** The declarations behind a node of `hierarchy`. A node from before an update has none. */
  originOf(node: HierarchyNode): HierarchyOrigin;
  /** Where a declaration of one of the project's trees stands. */
  locate(declaration: Declaration): Located | undefined;
  /** Replaces one file's text, or adds a file, and parses only what that changes. */
  update(path: string, text: string): void;
  /** Treats a file as deleted until it is updated, and returns whether the project had it. The disk is not touched. */
  remove(path: string): boolean;
}
