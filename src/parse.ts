import type { Diagnostic } from './ast/diagnostic.js';
import { SCHEMA_VERSION, type SourceFile } from './ast/file.js';
import { buildDeclarations } from './build-tree.js';
import { associate } from './comments/convention.js';
import { Documenter } from './doc/documenter.js';
import { addStateMachines } from './fsm/index.js';
import { guessLanguage, isIncludeFile, languageOf } from './language.js';
import { lex } from './lex.js';
import { checkOptions, type ParseOptions } from './options.js';
import type { Outline } from './outline/outline.js';
import { inactiveSpansOf } from './preprocess/branches.js';
import type { LexedText } from './source/lexed.js';
import { openSource } from './source/open.js';
import type { Source } from './source/source.js';
import { outlineVerilog, type VerilogSettings } from './verilog/outline.js';
import { outlineVhdl } from './vhdl/outline.js';

/** A tree with all that it was made from, so that no later layer has to read the text again. */
export interface ParsedText {
  source: Source;
  lexed: LexedText;
  outline: Outline;
  file: SourceFile;
}

/** Reads one file. Faults in the source become diagnostics; only a wrong option throws, as a `TypeError`. */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): SourceFile {
  checkOptions(options);
  const { path = '', defines = {} } = options;
  const source = openSource(input, options.encoding);
  const lexed = lex(source, options.language ?? languageOf(path) ?? guessLanguage(source.text));
  const inactive = inactiveSpansOf(lexed, Object.keys(defines));
  const outline = readOutline(source, lexed, { inactive, defines, isInclude: isIncludeFile(path) });
  const parsed = buildFile(source, lexed, outline, options);
  const externals = options.externals?.map((declaration) => ({ declaration }));
  addStateMachines(parsed, externals);
  parsed.file.diagnostics = onceEach(source.diagnostics);
  return parsed.file;
}

/** Finds the declarations of a text. What is wrong with them is reported to `source`. */
export function readOutline(source: Source, lexed: LexedText, settings: VerilogSettings): Outline {
  return lexed.language === 'vhdl'
    ? outlineVhdl(source, lexed, settings.defines)
    : outlineVerilog(source, lexed, settings);
}

/** Attaches the comments, reads them and makes the tree, which then lacks only its state machines and diagnostics. */
export function buildFile(source: Source, lexed: LexedText, outline: Outline, options: ParseOptions): ParsedText {
  const association = associate(outline, source, options);
  const documenter = new Documenter(association, source, options.markup ?? 'auto');
  const declarations = buildDeclarations(outline, documenter, source);
  const groups = documenter.groupsOf(undefined);
  const header = documenter.header();
  const file: SourceFile = {
    schemaVersion: SCHEMA_VERSION,
    path: options.path ?? '',
    language: lexed.language,
    convention: association.convention,
    ...(header && { header }),
    declarations,
    ...(groups && { groups }),
    comments: association.comments,
    sections: association.sections,
    diagnostics: [],
  };
  return { source, lexed, outline, file };
}

/** Text that is read twice, as a shared comment or for two `ifdef` branches, is reported once, in source order. */
function onceEach(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const unique = new Map(
    diagnostics.map((diagnostic) => [`${diagnostic.range.start.offset} ${diagnostic.code}`, diagnostic]),
  );
  return [...unique.values()].sort((a, b) => a.range.start.offset - b.range.start.offset);
}
