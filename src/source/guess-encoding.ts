import { loadChardet } from '../lazy-libraries.js';

type Ranges = readonly (readonly [number, number])[];

/**
 * Comments hold too little text for statistics alone, so each code page is first judged by how many characters fall in
 * its everyday blocks. The ranges are those of lead bytes; earlier entries win a tie.
 */
const DOUBLE_BYTE: readonly { encoding: string; detector: string; everyday: Ranges }[] = [
  {
    encoding: 'gbk',
    detector: 'GB18030',
    everyday: [
      [0xa1, 0xa3],
      [0xb0, 0xd7],
    ],
  },
  {
    encoding: 'shift_jis',
    detector: 'Shift_JIS',
    everyday: [
      [0x81, 0x83],
      [0x88, 0x98],
    ],
  },
  {
    encoding: 'euc-kr',
    detector: 'EUC-KR',
    everyday: [
      [0xa1, 0xa3],
      [0xb0, 0xc8],
    ],
  },
  {
    encoding: 'euc-jp',
    detector: 'EUC-JP',
    everyday: [
      [0xa1, 0xa5],
      [0xb0, 0xcf],
    ],
  },
  { encoding: 'big5', detector: 'Big5', everyday: [[0xa1, 0xc6]] },
];

const SAMPLE_SIZE = 16 * 1024;

// A code page's score is the share of the sample that looks like ordinary text in it, from 0 to 1, with these changes.
const WESTERN_HEAD_START = 0.15;
const KOREAN_SPACING_BONUS = 0.1;
const KOI8_HANDICAP = 0.05;
/** Turns chardet's confidence, from 0 to 100, into a bonus of at most 0.2. */
const CONFIDENCE_PER_POINT = 500;

/** The most likely legacy code page of bytes that are not UTF-8. */
export function guessEncoding(bytes: Uint8Array): string {
  const sample = nonAsciiStretches(bytes);
  const confidences = new Map<string, number>();
  for (const { name, confidence } of loadChardet().analyse(sample))
    confidences.set(name, Math.max(confidence, confidences.get(name) ?? 0));
  const bonus = (...names: string[]): number =>
    Math.max(...names.map((name) => confidences.get(name) ?? 0)) / CONFIDENCE_PER_POINT;

  // The two Latin code pages look alike, so Central European is chosen only when chardet clearly prefers it.
  const central = bonus('windows-1250', 'ISO-8859-2');
  const isCentral = central > 0.04 && central > 1.3 * bonus('windows-1252', 'ISO-8859-1');
  const scores: [string, number][] = [
    [isCentral ? 'windows-1250' : 'windows-1252', westernShare(sample) + WESTERN_HEAD_START],
    ...DOUBLE_BYTE.map(({ encoding, detector, everyday }): [string, number] => {
      if (!decodes(sample, encoding)) return [encoding, 0];
      const spacing = encoding === 'euc-kr' && spacesWords(sample) ? KOREAN_SPACING_BONUS : 0;
      return [encoding, everydayShare(sample, everyday, encoding) + bonus(detector) + spacing];
    }),
    ['windows-1251', cyrillicShare(sample, 'windows-1251') + bonus('windows-1251')],
    ['koi8-r', cyrillicShare(sample, 'koi8-r') + bonus('KOI8-R') - KOI8_HANDICAP],
  ];
  return scores.reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/** The ends of the lines that have other characters than ASCII, from a little before the first one. */
function nonAsciiStretches(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let at = 0, taken = 0; at < bytes.length && sample.length < SAMPLE_SIZE; at++) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (start > Math.max(taken, at - 30) && bytes[start - 1] >= 0x20 && bytes[start - 1] !== 0x2f) start--;
    for (at = start; at < bytes.length && bytes[at] !== 10 && bytes[at] !== 13; at++) {
      if (sample.length > 2 * SAMPLE_SIZE && bytes[at - 1] < 0x40) break;
      sample.push(bytes[at]);
    }
    sample.push(0x0a);
    taken = at;
  }
  return Uint8Array.from(sample);
}

function decodes(sample: Uint8Array, encoding: string): boolean {
  try {
    // Editors cut the odd character in half, so a few faults are allowed in a long sample.
    const faults = new TextDecoder(encoding).decode(sample).split('\ufffd').length - 1;
    return faults <= sample.length / 200;
  } catch {
    return false;
  }
}

/** Korean has spaces between its words, and Chinese has not. */
function spacesWords(sample: Uint8Array): boolean {
  const spaces = sample.filter((byte, at) => byte === 0x20 && sample[at - 1] > 0x7f && sample[at + 1] > 0x7f).length;
  return spaces >= 2 && spaces * 20 >= sample.filter((byte) => byte > 0x7f).length;
}

/** In a Latin script, accented letters and symbols stand alone or in pairs among ASCII letters. */
function westernShare(sample: Uint8Array): number {
  const text = new TextDecoder('windows-1252').decode(sample, { stream: true });
  const foreign = text.match(/[^\0-~]/g)?.length ?? 1;
  const plausible =
    text.match(
      /(?<![^\0-~])(?:[^\0-~\x81-\x9fƒ‚„†‡ˆ‰‹](?![^\0-~])|(?<=[A-Za-z])[À-ÿŠšŽž]{2}(?![^\0-~])|[À-ÿ]{2}(?=[a-z]))/g,
    ) ?? [];
  return plausible.join('').length / foreign;
}

/** The share of the characters outside ASCII whose lead byte is in an everyday block. */
function everydayShare(sample: Uint8Array, everyday: Ranges, encoding: string): number {
  const lowestTrail = encoding === 'shift_jis' || encoding === 'big5' ? 0x40 : 0xa1;
  let characters = 0;
  let common = 0;
  for (let at = 0; at < sample.length; at++) {
    const lead = sample[at];
    if (lead < 0x80) continue;
    characters++;
    // Half-width katakana take one byte.
    if (encoding === 'shift_jis' && lead >= 0xa1 && lead <= 0xdf) continue;
    if (sample[++at] >= lowestTrail && everyday.some(([low, high]) => lead >= low && lead <= high)) common++;
  }
  return common / characters;
}

/** Words in lower case, perhaps capitalised. Those in capitals are also what Chinese looks like, and count for less. */
function cyrillicShare(sample: Uint8Array, encoding: string): number {
  const words = new TextDecoder(encoding).decode(sample).match(/[^\0-~«»–—№]+/g) ?? [];
  let total = 0;
  let plausible = 0;
  for (const word of words) {
    total += word.length;
    if (/^[А-ЯЁІЇЄ]?[а-яёіїєґ]*$/.test(word)) plausible += word.length;
    else if (/^[А-ЯЁІЇЄ]+$/.test(word)) plausible += 0.8 * word.length;
  }
  return total === 0 ? 0 : plausible / total;
}
