import { basename } from 'node:path';
import type { Diagnostic } from '../../ast/diagnostic.js';
import type { Language } from '../../ast/file.js';
import type { Range } from '../../ast/range.js';
import { guessLanguage, languageOf } from '../../language.js';
import { lex } from '../../lex.js';
import type { ParseOptions } from '../../options.js';
import { wholeTextGuard } from '../../preprocess/guards.js';
import type { LexedText } from '../../source/lexed.js';
import { openSource } from '../../source/open.js';
import type { Source } from '../../source/source.js';
import type { ProjectDiagnostic } from '../project.js';

/** The tokens of a file and what follows from them alone. They are made on first use. */
interface Lexing {
  lexed: LexedText;
  guard: string | undefined;
  definesGuard: boolean;
  includedNames: string[];
}

/** One version of one file. Whatever is computed from it is cached under this object, so a new text is a new object. */
export class InputFile {
  /** Why the file could not be read. Its text is then empty. */
  problem?: ProjectDiagnostic;
  /** What is wrong with its bytes. */
  readonly decodingDiagnostics: readonly Diagnostic[];
  readonly language: Language;
  private readonly source: Source;
  private knownLexing?: Lexing;

  constructor(
    readonly absolute: string,
    /** Relative to the project's root. */
    readonly path: string,
    content: string | Uint8Array,
    readonly options: ParseOptions,
  ) {
    this.source = openSource(content, options.encoding);
    this.decodingDiagnostics = [...this.source.diagnostics];
    this.language = options.language ?? languageOf(path) ?? guessLanguage(this.text);
  }

  get text(): string {
    return this.source.text;
  }

  get lexed(): LexedText {
    return this.lexing.lexed;
  }

  /** The macro of the `` `ifndef `` around all of it. */
  get guard(): string | undefined {
    return this.lexing.guard;
  }

  /** Whether it defines that macro itself, which a file inside `` `ifndef SYNTHESIS `` does not. */
  get definesGuard(): boolean {
    return this.lexing.definesGuard;
  }

  /** The names of the files that it includes, without their folders. */
  get includedNames(): readonly string[] {
    return this.lexing.includedNames;
  }

  range(start: number, end: number): Range {
    return this.source.range(start, end);
  }

  private get lexing(): Lexing {
    if (this.knownLexing) return this.knownLexing;
    const lexed = lex(this.source, this.language);
    const includedNames = lexed.directives
      .filter(({ kind }) => kind === 'include')
      .map(({ operand }) => basename(operand.slice(1, -1).replaceAll('\\', '/')));
    const guard = wholeTextGuard(lexed);
    const definesGuard = lexed.directives.some(({ kind, operand }) => kind === 'define' && operand === guard);
    return (this.knownLexing = { lexed, guard, definesGuard, includedNames });
  }
}
