import type { Doc } from '../index.js';
import { blocksToHtml } from './html/blocks.js';
import { proseToMdast, serialize as toMarkdown } from './markdown/prose.js';
import { FigureList } from './page/figures.js';
import { checkOutputFormat, type WithRst } from './page/formats.js';
import type { Format } from './page/page.js';
import { resolveProse } from './page/prose.js';
import { blocksWithTags } from './page/tags.js';
import { UniqueNames } from './page/unique-names.js';
import { loneLinks } from './rst/manual.js';
import { proseToRst } from './rst/prose.js';

/** Where a callback is absent or gives nothing, the link or image is shown as text. */
export interface RenderDocOptions {
  /** Default: `html`. */
  format?: Format;
  /** The address for a reference such as `pkg::class.method`. */
  referenceUrl?(target: string): string | undefined;
  /** The address for an image or a link that the comment gives as a path. */
  fileUrl?(path: string): string | undefined;
}

/** As with the other formats, for `rst` too. */
export function renderDoc(doc: Doc, options: WithRst<RenderDocOptions>): string;
/** A doc's prose and tags as a fragment. WaveDrom is SVG in HTML, and a `wavedrom` code block in Markdown. */
export function renderDoc(doc: Doc, options?: RenderDocOptions): string;
export function renderDoc(doc: Doc, options: WithRst<RenderDocOptions> = {}): string {
  const format = checkOutputFormat(options.format);
  const isHtml = format === 'html';
  const figures = new FigureList('doc');
  const anchors = new UniqueNames();
  const fileUrl = (path: string): string | undefined => options.fileUrl?.(path);
  const blocks = resolveProse(blocksWithTags(doc), {
    reference: (target) => options.referenceUrl?.(target),
    file: fileUrl,
    image: fileUrl,
    wave: (node) => (isHtml ? figures.addWave(node) : { type: 'code', lang: 'wavedrom', value: node.value }),
    anchor: (name) => anchors.claim(name),
  });
  if (format === 'rst') return `${proseToRst(blocks, loneLinks())}\n`;
  return isHtml ? blocksToHtml(blocks, { depth: 1, figures: figures.drawn }) : toMarkdown(proseToMdast(blocks, 1));
}
