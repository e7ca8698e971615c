// What Markdown and reStructuredText say alike, where HTML has a layout of its own.
import type { PhrasingContent } from 'mdast';
import { nameList, plain, text } from './build.js';
import type { LinkedCode, Marks, Page, Row, TreeLine } from './page.js';

/** As in "module `uart`". */
export function titlePhrase({ title, kind }: Page): PhrasingContent[] {
  return kind ? [text(`${kind} `), ...nameList([{ text: title }])] : plain(title);
}

/** As in "In `uart_pkg` · Source: `uart.sv:12`". */
export function originPhrase({ parents = [], source }: Page): PhrasingContent[] {
  return [
    ...(parents.length > 0 ? [text('In '), ...nameList(parents), ...plain(source && ' · ')] : []),
    ...(source ? [text('Source: '), ...nameList([source])] : []),
  ];
}

export function guardsPhrase({ guards = [] }: Marks): PhrasingContent[] {
  return nameList(guards.map((guard) => ({ text: guard })));
}

/** As in "`fifo` (u_rx, u_tx): A small queue." */
export function treeLinePhrase({ label, detail, summary }: TreeLine): PhrasingContent[] {
  return [...nameList([label]), ...plain(detail && ` (${detail})`), ...plain(summary && `: ${summary}`)];
}

export function withoutLinks({ parts }: LinkedCode): string {
  return parts.map((part) => part.text).join('');
}

/** A row cannot be indented, so an empty one goes before the first row after the members of a heading. */
export function followsGroup(rows: readonly Row[], index: number): boolean {
  return index > 0 && (rows[index].depth ?? 0) < (rows[index - 1].depth ?? 0);
}
