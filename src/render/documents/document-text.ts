import { decode } from '../../index.js';

export const LINE_END = /\r\n|\n|\r/g;

/** A document as lines, which can be replaced while every other byte stays, even one that its encoding does not have. */
export class DocumentText {
  readonly lines: string[];
  readonly encoding: string;
  /** For each line that has an end, the end and the offset of the byte after it. */
  private readonly ends: { text: string; next: number }[];
  private codes: Map<string, number[]> | undefined;

  constructor(private readonly bytes: Buffer) {
    const { text, encoding } = decode(bytes);
    this.lines = text.split(LINE_END);
    this.encoding = encoding;
    // One character for each unit of the encoding, so that an index tells a byte.
    const size = encoding.startsWith('utf-16') ? 2 : 1;
    const whole = bytes.subarray(0, bytes.length - (bytes.length % size));
    const units = size === 1 ? bytes.toString('latin1') : this.littleEndian(whole).toString('utf16le');
    this.ends = Array.from(units.matchAll(LINE_END), (end) => ({
      text: end[0],
      next: (end.index + end[0].length) * size,
    }));
  }

  /**
   * The document with new lines in place of those between each `after` and `before`. The changes must be in order. New
   * lines get the line end that `after` has.
   */
  withLines(changes: readonly { after: number; before: number; lines: string[] }[]): Buffer {
    const pieces: Uint8Array[] = [];
    let kept = 0;
    for (const { after, before, lines } of changes) {
      const { text, next } = this.ends[after];
      pieces.push(this.bytes.subarray(kept, next), this.encode(lines.map((line) => line + text).join('')));
      kept = this.ends[before - 1].next;
    }
    return Buffer.concat([...pieces, this.bytes.subarray(kept)]);
  }

  /** Where a line starts in the decoded text. */
  offsetOf(line: number): number {
    return this.lines.slice(0, line).reduce((sum, text, index) => sum + text.length + this.ends[index].text.length, 0);
  }

  canHold(character: string): boolean {
    return this.encoding.startsWith('utf-') || this.codePage().has(character);
  }

  private encode(text: string): Uint8Array {
    if (this.encoding === 'utf-8') return Buffer.from(text);
    if (this.encoding.startsWith('utf-16')) return this.littleEndian(Buffer.from(text, 'utf16le'));
    return Uint8Array.from([...text].flatMap((character) => this.codePage().get(character) ?? []));
  }

  /** Swaps the bytes of big-endian text, in either direction. */
  private littleEndian(bytes: Buffer): Buffer {
    return this.encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes;
  }

  /** Node can only read a legacy code page, so its characters are learnt by reading every code of one or two bytes. */
  private codePage(): Map<string, number[]> {
    if (this.codes) return this.codes;
    const codes = new Map<string, number[]>();
    const decoder = new TextDecoder(this.encoding);
    const learn = (...code: number[]): boolean => {
      const text = decoder.decode(Uint8Array.from(code), { stream: true }) + decoder.decode();
      const isCharacter = text.length === 1 && text !== '\ufffd';
      if (isCharacter && !codes.has(text)) codes.set(text, code);
      return isCharacter;
    };
    for (let first = 0; first < 256; first++) {
      if (!learn(first)) for (let second = 0x40; second < 256; second++) learn(first, second);
    }
    return (this.codes = codes);
  }
}
