/** One line of a comment's text, without delimiters or line end. `text[i]` stands at `offset + i` in the source. */
export interface ExcerptLine {
  text: string;
  offset: number;
}

/** Text that was lifted out of comments and still knows where it came from. */
export type Excerpt = readonly ExcerptLine[];

/** The lines of an excerpt as one text. */
export function excerptText(excerpt: Excerpt): string {
  return excerpt.length === 1 ? excerpt[0].text : excerpt.map((line) => line.text).join('\n');
}

/** How many blanks a line starts with. A tab counts as one. */
export function indentOf(text: string): number {
  let indent = 0;
  while (indent < text.length && isBlankCode(text.charCodeAt(indent))) indent++;
  return indent;
}

/** Whether a character code is a space, a tab, a no-break space or an ideographic space. */
export function isBlankCode(code: number): boolean {
  return code === 32 || code === 9 || code === 0xa0 || code === 0x3000;
}

/** Drops the empty lines at both ends and the indentation that all lines share. Lines must have no trailing space. */
export function tidy(excerpt: Excerpt): ExcerptLine[] {
  if (excerpt.length === 1) {
    const { text, offset } = excerpt[0];
    const indent = indentOf(text);
    return text === '' ? [] : [{ text: text.slice(indent), offset: offset + indent }];
  }
  let first = 0;
  let end = excerpt.length;
  while (first < end && excerpt[first].text === '') first++;
  while (end > first && excerpt[end - 1].text === '') end--;
  let indent = Infinity;
  for (let i = first; i < end; i++) {
    if (excerpt[i].text !== '') indent = Math.min(indent, indentOf(excerpt[i].text));
  }
  const lines: ExcerptLine[] = [];
  for (let i = first; i < end; i++) {
    const { text, offset } = excerpt[i];
    lines.push(text === '' ? { text, offset } : { text: text.slice(indent), offset: offset + indent });
  }
  return lines;
}
