import type { RootContent } from 'mdast';
import type { Figures } from '../page/page.js';
import { element, trusted, type Html } from './markup.js';

/** A paragraph that shows one of the page's diagrams, with the SVG in place of the image. Nothing for any other node. */
export function figureToHtml(node: RootContent, figures: Figures | undefined): Html | undefined {
  const first = node.type === 'paragraph' ? node.children.at(0) : undefined;
  const figure = first?.type === 'image' ? figures?.get(first.url) : undefined;
  return (
    figure && element('figure', { tabindex: 0, style: `--width:${Math.round(figure.width)}px` }, trusted(figure.svg))
  );
}
