import { CODE_SPAN, plainText } from './document-contents.js';

/** The usual titles of each column, in lower case and the singular. Where a table has two of them, the earlier wins. */
const TITLES = {
  name: [
    ...['name', 'port name', 'signal name', 'parameter name', 'generic name', 'pin name'],
    ...['port', 'signal', 'parameter', 'generic', 'param', 'pin', 'identifier', 'constant'],
  ],
  direction: ['direction', 'dir', 'in/out', 'i/o', 'io', 'input/output', 'port direction', 'mode'],
  default: ['default', 'default value', 'def', 'value'],
  width: ['width', 'bit width', 'bitwidth', 'port width', 'signal width', 'bit', 'length', 'size', 'range'],
  type: ['type', 'data type', 'port type', 'type/range'],
  description: [
    'description',
    'definition',
    'function',
    'meaning',
    'purpose',
    'desc',
    'comment',
    'detail',
    'note',
    'remark',
  ],
};

/** The index of each column that a table has. */
export type Columns = Partial<Record<keyof typeof TITLES, number>>;

/** Finds columns by titles such as `Signal(s)`, `Dir.` and `Width [bits]`. */
export function findColumns(header: readonly string[]): Columns {
  const titles = header.map((cell) =>
    plainText(cell)
      .toLowerCase()
      .replace(/\(.*?\)|\[.*?\]|[.:#]/g, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?\/ ?/, '/')
      .trim()
      .replace(/s$/, ''),
  );
  const found = Object.entries(TITLES).map(([column, usual]) => [
    column,
    usual.map((title) => titles.indexOf(title)).find((index) => index >= 0),
  ]);
  return Object.fromEntries(found) as Columns;
}

/** One of the names in a cell. */
export interface WrittenName {
  text: string;
  /** The `[7:0]` after it. */
  range?: string;
}

/** What stands for any letters in a name: `data_*`, `irq<n>`, `m_axi_...`, `SpillXX`. */
const WILDCARD = /\*|<\w+>|\{\w+\}|\.{3}|…|X{2,}|(?<![a-z])x{2,}|Xx+/;

/** A name with any wildcards in it, or one with a field: `cfg.depth`. */
const NAME = /^(?:[\w$*…]|<\w+>|\{\w+\}|\.{3}|\b\.(?=[\w*]))+$/;

/** A remark in brackets after a space: `(active low)`. Without the space it would be a range. */
const REMARK = /(?<=\s)\((?:[^()]|\([^()]*\))*\)/g;

/** One entry of a list. A comma, semicolon or line break ends it, unless that stands in brackets. */
const LIST_ENTRY = /(?:\{[^{}]*\}|\[[^[\]]*\]|\([^()]*\)|[^,;\n])+/g;

/**
 * The names in a cell such as `a, b`, `` `rd_*` (except `rd_en`) ``, `{aw,ar}_valid` or `data_i/o`. A cell of prose, such
 * as `Clock and reset`, has none.
 */
export function namesInCell(cell: string, isKnown: (name: string) => boolean): WrittenName[] {
  const withoutRemarks = cell.replace(REMARK, '');
  const spans = withoutRemarks.match(CODE_SPAN);
  const list = plainText(spans ? spans.join(', ') : withoutRemarks).replaceAll('↳', '');
  const entries = list.match(LIST_ENTRY) ?? [];
  return entries.flatMap((entry) => {
    const [, written, range] = /^(.*?)\s*(\[.*\]|\(.*\))?$/s.exec(entry.trim()) ?? [];
    const words = expandBraces(written)
      .flatMap(expandSlashes)
      .flatMap((text) => text.split(/\s+(?:and\s+|&\s+)?/));
    const isProse = /\w\s+[\w&]/.test(written.replace(/\{.*\}/, '')) && !words.every(isKnown);
    if (isProse || !words.every((word) => NAME.test(word) && /[a-z]/i.test(word))) return [];
    return words.map((text) => ({ text, range }));
  });
}

/** `{aw,ar}_valid` gives `aw_valid` and `ar_valid`. */
function expandBraces(text: string): string[] {
  const [, before, choices, after] = /^(.*?)\{([^{}]*[,|/][^{}]*)\}(.*)$/s.exec(text) ?? [];
  if (choices === undefined) return [text];
  return choices.split(/[,|/]/).flatMap((choice) => expandBraces(before + choice.trim() + after));
}

/** `rd / wr` is two names. In `data_i/o` and `in_valid/ready`, the later words replace the last step of the first. */
function expandSlashes(text: string): string[] {
  const [first, ...others] = text.split(/\s*\/\s*/);
  const stem = /\s/.test(text) ? '' : first.slice(0, first.lastIndexOf('_') + 1);
  return [first, ...others.map((other) => (other.includes('_') ? other : stem + other))];
}

export function hasWildcard(name: string): boolean {
  return WILDCARD.test(name);
}

/** Whether a name in a document stands for a declared one. */
export function standsFor(written: string, declared: string, ignoreCase: boolean): boolean {
  const pattern = written.split(WILDCARD).map((piece) => piece.replace(/\W/g, '\\$&'));
  return new RegExp(`^${pattern.join('.*')}$`, ignoreCase ? 'i' : '').test(declared);
}
