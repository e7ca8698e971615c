import type { DocumentMarkup } from './document-contents.js';

/** A line such as `<!-- hdldoc: fifo ports -->` or `.. hdldoc-check: fifo ports`. Lines are counted from 0. */
export interface Marker {
  line: number;
  /** What stands before it, which the lines of its region get too: spaces, and the `>` of a quotation. */
  margin: string;
  unit: string;
  parts: string[];
  /** The line that ends its region. A marker without one asks for a check of the next table. */
  end?: number;
}

/** Is told of a marker that cannot be obeyed. */
export type Refuse = (line: number, message: string) => void;

const SYNTAX = {
  markdown: {
    start: /^([\s>]*)<!--\s*hdldoc(-check)?:(.*)/,
    words: /^((?:(?!-->).)*)-->\s*$/,
    end: '<!-- hdldoc: end -->',
    advice: 'A marker is one comment on a line of its own.',
  },
  rst: {
    start: /^(\s*)\.\. +hdldoc(-check)?:(.*)/,
    words: /^(?!:)(.*)/,
    end: '.. hdldoc: end',
    advice: 'A marker is a comment, and has one colon.',
  },
};

/** The markers of a document, apart from those in the `code` lines. */
export function readMarkers(
  lines: readonly string[],
  code: ReadonlySet<number>,
  markup: DocumentMarkup,
  refuse: Refuse,
): Marker[] {
  const syntax = SYNTAX[markup];
  const markers: Marker[] = [];
  let open: Marker | undefined;
  const refuseOpen = (): void => open && refuse(open.line, `This region has no end. Close it with "${syntax.end}".`);
  lines.forEach((text, line) => {
    const [, margin, check, rest] = (code.has(line) ? null : syntax.start.exec(text)) ?? [];
    if (rest === undefined) return;
    const words = syntax.words.exec(rest)?.[1];
    const [unit, ...parts] = words?.match(/[^\s,]+/g) ?? [];
    if (words === undefined) return refuse(line, syntax.advice);
    if (unit === undefined) return refuse(line, 'This marker names no unit.');
    if (unit === 'end' && !check) {
      if (open) markers.push({ ...open, end: line });
      else refuse(line, 'This is the end of a region that has no start.');
      open = undefined;
      return;
    }
    refuseOpen();
    open = check ? undefined : { line, margin, unit, parts };
    if (check) markers.push({ line, margin, unit, parts });
  });
  refuseOpen();
  return markers;
}
