import type { Markup } from '../ast/doc.js';
import type { DocComment } from '../comments/doc-comment.js';
import { excerptText } from '../source/excerpt.js';

interface Clue {
  markup: Markup;
  weight: number;
  /** Every match holds one of these, which are far cheaper to look for. */
  marks: readonly string[];
  pattern: RegExp;
}

const SURE = 3;
const LIKELY = 2;
const WEAK = 1;
/** With such a lead, the rest of the file is not read. */
const DECISIVE_LEAD = 12;

/** What only one markup would write. Bullets, `**bold**` and a title over `===` are common to several, and say nothing. */
const CLUES: readonly Clue[] = [
  {
    markup: 'markdown',
    weight: SURE,
    marks: ['```', ']'],
    pattern: /^ *```|(?<![\w\]])\[[^[\]\n]+\]\([^\s()]*[./][^\s()]*\)|^\[\w+\]: http/m,
  },
  {
    markup: 'markdown',
    weight: LIKELY,
    marks: ['#', '---'],
    pattern: /^#{1,6} (?!of\b)\S|^ *\|? ?:?-{3,}:? ?\| ?:?-{3}/m,
  },
  { markup: 'markdown', weight: WEAK, marks: ['`'], pattern: /(?<![`:\w])`[^\s`][^`\n]{0,80}(?<!\s)`(?![`\w])/ },
  {
    markup: 'rst',
    weight: SURE,
    marks: ['.. ', '`'],
    pattern: /^ *\.\. (?:[\w:-]+::|_[^:\n]+:)(?:\s|$)|(?<!\w):[a-z]+:`|\S`__?(?!\w)/m,
  },
  {
    markup: 'rst',
    weight: SURE,
    marks: [':param', ':return', '#.', '+=', '::\n'],
    pattern: /^ *(?::(?:param \w|returns?:)|#\. \S|\+=[=+]*\+\n *\|)|[\w)] ?::\n\n +\S/m,
  },
  {
    markup: 'rst',
    weight: LIKELY,
    marks: ['``', '=='],
    pattern: /(?<!`)``[^\s`][^`\n]{0,200}``(?!`)|^ *={2,}(?: +={2,})+\n *\w/m,
  },
  {
    markup: 'rst',
    weight: WEAK,
    marks: ['~~~~', '^^^^', ': '],
    pattern: /^\w.*\n(?:~{4,}|\^{4,})$|^:[A-Za-z][\w ]*: +\S/m,
  },
  {
    markup: 'naturaldocs',
    weight: SURE,
    marks: ['(start code', '(see '],
    pattern: /^ *\((?:start code|see \S+\.(?:png|jpe?g|gif|svg))\)$/m,
  },
  {
    markup: 'naturaldocs',
    weight: LIKELY,
    marks: ['~', '<'],
    pattern: /(?<![\w~])~\w[\w .]{0,40}(?<! )~(?![\w~])|<\w[\w ]*: (?:http|\w+::)/,
  },
  {
    markup: 'naturaldocs',
    weight: WEAK,
    marks: ['<', '| '],
    pattern: /<\w+(?:::\w[\w.]*(?:\(\))?|\(\))>|[Ss]ee <\w+>|^\| .*;$/m,
  },
  {
    markup: 'naturaldocs',
    weight: WEAK,
    marks: [':\n'],
    pattern: /^(?:Parameters|Returns|See Also):\n\n? *(?:\w+ +- |<\w)/m,
  },
  {
    markup: 'javadoc',
    weight: LIKELY,
    marks: ['{@', '@ref', '@endcode', '\\', '<'],
    pattern: /\{@(?:link|code)\s|(?<!\S)[@\\](?:ref \w|endcode)|<(?:p|ul|ol|dl|pre|table|h[1-6])>/,
  },
  {
    markup: 'javadoc',
    weight: WEAK,
    marks: ['@', '\\', '</'],
    pattern: /^ *(?:@(?:param|returns?|see|brief|details)|\\[a-z]{4,})\b|<\/(?:[abi]|em|strong|code|tt)>|[@\\][cp] \w/m,
  },
];

/** Every clue holds one of these. */
const MAY_HOLD_CLUE = /[`~<@\\#|^[]|\.\. |::|==|^ *[:(]|:$/;
const FENCED = /^( *```).*\n[^]*?(?:^ *```|$(?![^]))/gm;

/** Picks the markup of a file from its documentation. Markdown wins a tie, and so a file without clues. */
export function detectMarkup(comments: readonly DocComment[], hints: { topics: boolean }): Markup {
  const scores: Record<Markup, number> = { markdown: 0, rst: 0, naturaldocs: 0, javadoc: 0, none: 0 };
  if (hints.topics) scores.naturaldocs = SURE + WEAK;
  for (const { excerpt } of comments) {
    if (!excerpt.some(({ text }) => MAY_HOLD_CLUE.test(text))) continue;
    const written = excerptText(excerpt);
    const text = written.includes('```') ? written.replace(FENCED, '$1') : written;
    for (const clue of CLUES) if (holds(text, clue)) scores[clue.markup] += clue.weight;
    if (leadOf(scores) >= DECISIVE_LEAD) break;
  }
  return (['rst', 'naturaldocs', 'javadoc'] as const).reduce<Markup>(
    (best, markup) => (scores[markup] > scores[best] ? markup : best),
    'markdown',
  );
}

function holds(text: string, { marks, pattern }: Clue): boolean {
  for (const mark of marks) if (text.includes(mark)) return pattern.test(text);
  return false;
}

/** How far the best markup is ahead of the second best. */
function leadOf({ markdown, rst, naturaldocs, javadoc }: Record<Markup, number>): number {
  let best = 0;
  let second = 0;
  for (const score of [markdown, rst, naturaldocs, javadoc]) {
    second = Math.max(second, Math.min(best, score));
    best = Math.max(best, score);
  }
  return best - second;
}
