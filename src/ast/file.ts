import type { Declaration } from './declaration.js';
import type { Diagnostic } from './diagnostic.js';
import type { Range } from './range.js';

export const SCHEMA_VERSION = 1;

export type Language = 'verilog' | 'systemverilog' | 'vhdl';

export type Convention = 'dvt' | 'teroshdl';

export interface SourceFile {
  schemaVersion: typeof SCHEMA_VERSION;
  /** As given in the options; empty without one. */
  path: string;
  language: Language;
  convention: Convention;
  header?: Header;
  declarations: Declaration[];
  comments: Comment[];
  sections: Section[];
  diagnostics: Diagnostic[];
}

export interface Header {
  license?: string;
  description?: string;
  /** What is none of the others: a project's name, a signature, a generator's notice. */
  notes?: string;
  fields: HeaderField[];
}

export interface HeaderField {
  name: string;
  value: string;
}

export type CommentRole = 'doc' | 'header' | 'section' | 'pragma' | 'tag' | 'code' | 'note';

export interface Comment {
  raw: string;
  range: Range;
  role: CommentRole;
}

export interface Section {
  title: string;
  level: 1 | 2;
  range: Range;
}
