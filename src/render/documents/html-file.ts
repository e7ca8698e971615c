import { articleToHtml } from '../html/blocks.js';
import { concat, element, escapeHtml, startTag, trusted, type Html } from '../html/markup.js';
import type { Page } from '../page/page.js';
import { STYLE_SHEET } from '../site/assets.js';
import printCss from './print.css?raw';

/** Pages, each with its anchor, as one HTML file that loads nothing and needs no script. */
export function htmlFile(pages: readonly { id?: string; page: Page }[]): string {
  const head = [
    startTag('meta', { charset: 'utf-8' }),
    startTag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    startTag('meta', { name: 'generator', content: 'hdldoc' }),
    element('title', {}, escapeHtml(pages.map(({ page }) => page.title).join(', '))),
    startTag('link', { rel: 'icon', href: 'data:,' }),
    element('style', {}, trusted(`${STYLE_SHEET}\n${printCss}`)),
  ];
  const body = element('body', {}, element('main', {}, concat(pages.map(article))));
  return `<!doctype html>\n${element('html', { lang: 'en' }, element('head', {}, ...head), body)}\n`;
}

/**
 * Each page numbers its waveforms from 0, so their ids get the page's number too. Folds are opened, because a closed one
 * would not be printed. Both are safe to do on the markup, since `<` in text is escaped.
 */
function article({ id, page }: { id?: string; page: Page }, index: number): Html {
  const figures = [...(page.figures ?? [])].map(([url, figure]) => {
    const svg = figure.svg.replace(/<[^<>]*>/g, (tag) => tag.replace(/(?<=id="|#)wave\d+-/g, `page${index}-$&`));
    return [url, { ...figure, svg }] as const;
  });
  const html = articleToHtml({ ...page, figures: new Map(figures) });
  return trusted(
    html.replace('<article>', () => startTag('article', { id })).replaceAll('<details class="fold"', '$& open'),
  );
}
