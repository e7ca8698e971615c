export { KNOWN_TAGS } from '../grammar/doc-tags.js';
export type * from './ast/declaration.js';
export type * from './ast/doc.js';
export type * from './ast/range.js';
export type * from './ast/token.js';
export { PARSE_DIAGNOSTICS, type Diagnostic, type ParseDiagnosticCode, type Severity } from './ast/diagnostic.js';
export type {
  Comment,
  CommentRole,
  Convention,
  Header,
  HeaderField,
  Language,
  Section,
  SourceFile,
} from './ast/file.js';
export { SCHEMA_VERSION } from './ast/file.js';
export * from './ast/accessors.js';
export * from './ast/guards.js';
export * from './ast/walk.js';
export { readRstTable, type WrittenTable } from './doc/markup/rst/written-table.js';
export { LIMITS } from './limits.js';
export type { ParseOptions, Preset } from './options.js';
export { languageOf } from './language.js';
export { parse } from './parse.js';
export * from './parse-doc.js';
export { decode, type Decoded } from './source/decode.js';
export { partitionPoint } from './source/span.js';
export { tokenize } from './tokenize.js';
