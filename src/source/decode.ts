import { guessEncoding } from './guess-encoding.js';

const UTF8 = new TextDecoder();

/** The text of a file, and how it was decoded. */
export interface Decoded {
  /** Without a byte-order mark. */
  text: string;
  /** A WHATWG name such as `utf-8` or `gbk`. */
  encoding: string;
  /** Whether the encoding is a legacy code page that nothing named. */
  guessed: boolean;
}

/** Turns a file's bytes into the text that `parse` would read. A byte-order mark wins over `encoding`. */
export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  const known = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  if (known !== undefined) return decodeAs(bytes, known, false);
  const text = UTF8.decode(bytes);
  return isMostlyUtf8(text) ? { text, encoding: 'utf-8', guessed: false } : decodeAs(bytes, guessEncoding(bytes), true);
}

function decodeAs(bytes: Uint8Array, encoding: string, guessed: boolean): Decoded {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  return { text: decoder.decode(bytes, { stream: true }) + decoder.decode(), encoding: decoder.encoding, guessed };
}

function markedEncoding({ 0: first, 1: second, 2: third }: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** HDL is mostly ASCII, so in UTF-16 every other byte is mostly zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  const areFew = Math.max(even, odd) < sample.length / 12;
  const areOnBothSides = Math.min(even, odd) * 8 > Math.max(even, odd);
  if (areFew || areOnBothSides) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Text in a code page rarely forms valid sequences, so a few faults among many good characters are damage. */
function isMostlyUtf8(text: string): boolean {
  if (!text.includes('\ufffd')) return true;
  let balance = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) balance += code === 0xfffd ? -2 : 1;
  }
  return balance > 0;
}
