import { sum } from '../diagrams/collections.js';
import type { Block, Label, Neighbours, Page } from '../page/page.js';
import { articleToHtml, foldedList, labelToHtml, span } from './blocks.js';
import { concat, element, escapeHtml, NOTHING, startTag, trusted, type Html } from './markup.js';

/** What stands around a page's article. Addresses are relative to the page. */
export interface Frame {
  /** The way from the page to the root of the site: empty, `../` and so on. */
  root: string;
  home: Label;
  version?: string;
  navigation: (Label & { current: boolean })[];
  styleSheets: string[];
  script: string;
  /** For the sidebar of a page that has no sections. */
  related?: Label[];
  footer: { name: string; value: Label }[];
}

const META_TAGS = concat([
  startTag('meta', { charset: 'utf-8' }),
  startTag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
  startTag('meta', { name: 'generator', content: 'hdldoc' }),
]);

/** An empty icon keeps a browser from asking the server for one. */
const NO_ICON = startTag('link', { rel: 'icon', href: 'data:,' });

const SKIP_LINK = element('a', { class: 'skip', href: '#main.content' }, escapeHtml('Skip to the content'));

const LONGEST_OPEN_LIST = 14;

// The controls are hidden until the script, which they need, has run.
const MENU_BUTTON = trusted(
  '<button class="menu" type="button" aria-label="Contents" aria-expanded="false" hidden></button>',
);
const THEME_BUTTON = trusted(
  '<button class="theme" type="button" aria-label="Switch between light and dark" hidden></button>',
);
const SEARCH_BOX = trusted(
  '<div class="search" role="search" hidden>' +
    '<input type="search" placeholder="Search" autocomplete="off" spellcheck="false" role="combobox" aria-label="Search"' +
    ' aria-controls="search.results" aria-expanded="false"><kbd aria-hidden="true">/</kbd>' +
    '<div class="results" id="search.results" role="listbox" aria-label="Results" hidden></div></div>',
);

export function htmlDocument(page: Page, frame: Frame): string {
  const { home, footer } = frame;
  const head = [
    META_TAGS,
    element('title', {}, escapeHtml(page.title === home.text ? page.title : `${page.title} · ${home.text}`)),
    NO_ICON,
    ...frame.styleSheets.map((href) => startTag('link', { rel: 'stylesheet', href })),
    element('script', { src: frame.script }),
  ];
  const credits = footer.map(({ name, value }) => element('span', {}, escapeHtml(`${name} `), labelToHtml(value)));
  const isWide = page.blocks.some(({ type }) => type === 'listing');
  const body = [
    SKIP_LINK,
    topBar(frame),
    sidebar(page, frame),
    element(
      'main',
      { id: 'main.content', class: isWide ? 'wide' : undefined },
      articleToHtml(page),
      element('footer', {}, ...credits, span(undefined, 'Made with hdldoc')),
    ),
  ];
  const content = [element('head', {}, ...head), element('body', {}, ...body)];
  return `<!doctype html>\n${element('html', { lang: 'en', 'data-root': frame.root }, ...content)}\n`;
}

function topBar({ home, version }: Frame): Html {
  const brand = element('p', { class: 'brand' }, labelToHtml(home), version ? span('version', version) : NOTHING);
  return element('header', { class: 'top' }, MENU_BUTTON, brand, SEARCH_BOX, THEME_BUTTON);
}

function sidebar(page: Page, { navigation, related = [] }: Frame): Html {
  const places = navigation.map(({ text, url, current }) =>
    element('li', {}, element('a', { href: url, 'aria-current': current && 'page' }, escapeHtml(text))),
  );
  const titled = (title: string, entries: Html[]): Html =>
    entries.length > 0 ? concat([element('p', {}, escapeHtml(title)), element('ul', {}, concat(entries))]) : NOTHING;
  return element(
    'nav',
    { class: 'sidebar', 'aria-label': 'Contents' },
    element('ul', { class: 'places' }, ...places),
    titled('On this page', contentsOf(page.blocks)),
    titled('Documentation', related.map(codeEntry)),
    page.neighbours ? neighboursToHtml(page.neighbours) : NOTHING,
  );
}

function neighboursToHtml({ folder, labels }: Neighbours): Html {
  const title = element(
    'p',
    { class: 'folder' },
    labelToHtml({ ...folder, text: folder.text === './' ? 'In this folder' : `In ${folder.text}` }),
  );
  return concat([title, element('ul', {}, concat(labels.map(codeEntry)))]);
}

function codeEntry(label: Label): Html {
  return element('li', { class: 'code' }, labelToHtml(label));
}

function contentsOf(blocks: Block[]): Html[] {
  const listed = blocks.filter((block) => block.type === 'section' || block.type === 'item');
  return listed.flatMap((block, index) => {
    const label = { text: block.title, url: `#${block.id}` };
    // Overloads share one entry.
    if (block.type === 'item') return block.title === listed[index - 1]?.title ? [] : codeEntry(label);
    const below = contentsOf(block.blocks);
    if (below.length === 0) return element('li', {}, labelToHtml(label));
    // A long list is folded where it would push the entries after it out of sight.
    const open = index === listed.length - 1 || countEntries(block.blocks) <= LONGEST_OPEN_LIST;
    return element('li', {}, labelToHtml(label), foldedList(block.title, element('ul', {}, concat(below)), open));
  });
}

function countEntries(blocks: Block[]): number {
  return sum(
    blocks.map((block) =>
      block.type === 'section' ? Math.max(1, countEntries(block.blocks)) : Number(block.type === 'item'),
    ),
  );
}
