import type { Format } from './page.js';

/** What pages can be written in: HTML, Markdown, or reStructuredText for Sphinx. */
export type OutputFormat = Format | 'rst';

/** The same options, with `rst` among their formats. */
export type WithRst<Options> = Omit<Options, 'format'> & { format?: OutputFormat };

export const EXTENSIONS: Record<OutputFormat, string> = { html: '.html', markdown: '.md', rst: '.rst' };

export function checkOutputFormat(format: unknown = 'html'): OutputFormat {
  if (format === 'html' || format === 'markdown' || format === 'rst') return format;
  throw new TypeError(`The option "format" must be "html", "markdown" or "rst", not ${JSON.stringify(format)}.`);
}
