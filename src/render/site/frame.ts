import { urlBetween } from '../files/file-names.js';
import type { Frame } from '../html/document.js';
import { isAbsoluteUrl } from '../page/prose.js';
import { ASSETS } from './assets.js';
import { TITLES } from './indexes.js';
import type { PlacedPage } from './pages.js';
import type { Site } from './site.js';

/** `styleSheets` are paths in the output. */
export function frameOf(
  site: Site,
  { path: page, source, related }: PlacedPage,
  styleSheets: readonly string[],
): Frame {
  const { version, maintainer, styleSheet, linkOriginals } = site.options;
  const root = '../'.repeat(page.split('/').length - 1);
  const navigation = navigationOf(site, page);
  const footer: Frame['footer'] = [];
  if (maintainer) footer.push({ name: 'Maintained by', value: { text: maintainer, url: `mailto:${maintainer}` } });
  if (source !== undefined) {
    const url = linkOriginals ? site.originalUrl(page, source) : undefined;
    footer.push({ name: 'From', value: { text: site.plan.shownPath(source), url } });
  }
  return {
    root,
    home: { text: site.name, url: navigation[0]?.url },
    version,
    navigation,
    styleSheets: [
      ...styleSheets.map((path) => urlBetween(page, path)),
      ...(styleSheet ? [isAbsoluteUrl(styleSheet) ? styleSheet : root + styleSheet] : []),
    ],
    script: urlBetween(page, ASSETS.script),
    related,
    footer,
  };
}

/** The links from a page to the front page and the indexes. */
export function navigationOf({ plan }: Site, page: string): Frame['navigation'] {
  return Array.from(plan.overviews, ([name, path]) => ({
    text: TITLES[name],
    url: urlBetween(page, path),
    current: path === page,
  }));
}
