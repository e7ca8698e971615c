import type { Declaration, Group } from './declaration.js';
import type { Diagnostic } from './diagnostic.js';
import type { Range } from './range.js';

/** The version of the tree's format. New optional fields and new kinds do not change it. */
export const SCHEMA_VERSION = 1;

/** The languages that hdldoc reads. */
export type Language = 'verilog' | 'systemverilog' | 'vhdl';

/** Which comments are documentation: any next to a declaration (`dvt`), or only marked ones (`teroshdl`). */
export type Convention = 'dvt' | 'teroshdl';

/** The tree of one file. It is plain data, and survives `JSON.stringify`. */
export interface SourceFile {
  /** The version of this format. */
  schemaVersion: typeof SCHEMA_VERSION;
  /** As given in the options; empty without one. */
  path: string;
  /** The language that it was read as. */
  language: Language;
  /** The convention that its comments were read by. */
  convention: Convention;
  /** What the comments at its top say. */
  header?: Header;
  /** Its units, and whatever else stands outside them. */
  declarations: Declaration[];
  /** The headings among `declarations`, as in a file of constants that is included elsewhere. Absent without any. */
  groups?: Group[];
  /** All its comments, in source order. */
  comments: Comment[];
  /** The banners that divide it. */
  sections: Section[];
  /** What is wrong with it, in source order. */
  diagnostics: Diagnostic[];
}

/** The comments at the top of a file, taken apart. */
export interface Header {
  /** The copyright and licence text. */
  license?: string;
  /** The prose that describes the file. */
  description?: string;
  /** What is none of the others: a project's name, a signature, a generator's notice. */
  notes?: string;
  /** Its labelled lines, in source order. */
  fields: HeaderField[];
}

/** A labelled line of a header, such as `Revision: 3`. */
export interface HeaderField {
  /** The label. */
  name: string;
  /** The text after the label. */
  value: string;
}

/**
 * What a comment is: documentation (`doc`), part of the file's `header`, a heading (`section`), an instruction to a tool
 * (`pragma`), a `tag` that stands alone, commented-out `code`, or none of these (`note`).
 */
export type CommentRole = 'doc' | 'header' | 'section' | 'pragma' | 'tag' | 'code' | 'note';

/** One line comment or block comment. */
export interface Comment {
  /** As written, with its delimiters. */
  raw: string;
  /** Where it is. */
  range: Range;
  /** What it was taken for. */
  role: CommentRole;
}

/** A banner comment that divides a file. */
export interface Section {
  /** Its text, without rulers. */
  title: string;
  /** 1 for a section, 2 for one inside it. */
  level: 1 | 2;
  /** Where the banner is. */
  range: Range;
}
