// Splits Tcl into commands and words. Nothing is evaluated here.
import { LIMITS } from '../../../index.js';
import { ConfigurationError } from '../error.js';

/** Plain text, `$variable` or `[script]`. */
export type TclPiece = string | { variable: string } | { script: TclCommand[] };

export type TclWord = TclPiece[];

export interface TclCommand {
  line: number;
  words: TclWord[];
}

const VARIABLE = /\$(?:\{([^}\n]*)\}|((?:\w|::)+(?:\([^)\n]*\))?))/y;

/** `name` is the file's, for messages. */
export function parseTcl(name: string, text: string): TclCommand[] {
  return new TclParser(name, text).script(0);
}

class TclParser {
  private at = 0;
  private line = 1;

  constructor(
    private readonly name: string,
    private readonly text: string,
  ) {}

  /** To the end of the text or, at a `depth` inside brackets, to the closing one. */
  script(depth: number): TclCommand[] {
    const firstLine = this.line;
    if (depth > LIMITS.nesting) throw this.error(firstLine, `Brackets are nested more than ${LIMITS.nesting} deep.`);
    const commands: TclCommand[] = [];
    let command: TclCommand | undefined;
    while (this.at < this.text.length) {
      const character = this.text[this.at];
      if (character === ']' && depth > 0) {
        this.at++;
        return commands;
      }
      if (this.atJoinedLine()) this.step(2);
      else if (/[\s;]/.test(character)) {
        if (character === '\n' || character === ';') command = undefined;
        this.step();
      } else if (character === '#' && this.startsComment(command)) {
        while (this.at < this.text.length && this.text[this.at] !== '\n') this.at++;
      } else {
        if (!command) commands.push((command = { line: this.line, words: [] }));
        command.words.push(character === '{' ? [this.braced()] : this.word(depth));
      }
    }
    if (depth > 0) throw this.error(firstLine, 'This [ is never closed.');
    return commands;
  }

  /** Quartus also takes a comment after an assignment, without the semicolon that Tcl asks for. */
  private startsComment(command: TclCommand | undefined): boolean {
    return !command || String(command.words[0][0]).startsWith('set_');
  }

  private braced(): string {
    const { at: start, line } = this;
    for (let depth = 0; this.at < this.text.length;) {
      const character = this.text[this.at];
      this.step(character === '\\' ? 2 : 1);
      if (character === '{') depth++;
      else if (character === '}' && --depth === 0) return this.text.slice(start + 1, this.at - 1);
    }
    throw this.error(line, 'This { is never closed.');
  }

  private word(depth: number): TclWord {
    const { text, line } = this;
    const isQuoted = text[this.at] === '"';
    const pieces: TclPiece[] = [];
    const endsHere = (): boolean =>
      isQuoted
        ? text[this.at] === '"'
        : /[\s;]/.test(text[this.at]) || (text[this.at] === ']' && depth > 0) || this.atJoinedLine();
    if (isQuoted) this.at++;
    while (this.at < text.length && !endsHere()) {
      const piece = this.piece(depth);
      const last = pieces.at(-1);
      if (typeof piece === 'string' && typeof last === 'string') pieces[pieces.length - 1] = last + piece;
      else pieces.push(piece);
    }
    if (isQuoted && text[this.at++] !== '"') throw this.error(line, 'This " is never closed.');
    return pieces;
  }

  private piece(depth: number): TclPiece {
    const { text } = this;
    VARIABLE.lastIndex = this.at;
    const variable = VARIABLE.exec(text);
    const character = text[this.at];
    this.step(variable?.[0].length);
    if (variable) return { variable: variable[1] ?? variable[2] };
    if (character === '[') return { script: this.script(depth + 1) };
    // A backslash before a name is kept, because people write `rtl\top.v` and mean no tab.
    if (character !== '\\' || /[\w.]/.test(text[this.at] ?? '.')) return character;
    this.step();
    return text[this.at - 1].replace('\n', ' ');
  }

  private atJoinedLine(): boolean {
    return this.text.startsWith('\\\n', this.at);
  }

  private step(count = 1): void {
    for (const end = this.at + count; this.at < end; this.at++) if (this.text[this.at] === '\n') this.line++;
  }

  private error(line: number, message: string): Error {
    return new ConfigurationError(`${this.name}:${line}: ${message}`);
  }
}
