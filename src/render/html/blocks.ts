import { toHtml } from 'hast-util-to-html';
import type { RootContent } from 'mdast';
import { isEmpty } from '../page/build.js';
import type {
  Block,
  TreeLine,
  Cell,
  Column,
  LinkedCode,
  PageItem,
  Label,
  Marks,
  Page,
  Row,
  Table,
} from '../page/page.js';
import { headingDepth } from '../page/prose.js';
import { figureToHtml } from './figure.js';
import { codeBlock } from './highlight.js';
import { concat, element, escapeHtml, NOTHING, startTag, trusted, type Html } from './markup.js';
import { proseToHast, type Setting } from './prose.js';
import { simpleProseToHtml } from './simple-prose.js';

/** A tree is unfolded at first by as many levels as fit into this number of lines. */
const OPEN_LINES = 60;

/** While it is open, the style sheet shows the row after its own. So a port unfolds without a script. */
const DETAILS_SWITCH = trusted('<details><summary aria-label="What its type holds"></summary></details>');

/** Many rows share one table of details. */
const writtenDetails = new WeakMap<Table, Html>();

const SPACE = escapeHtml(' ');

const HAST_OPTIONS = { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } };

/** A page's heading and blocks, without the site around them. */
export function articleToHtml({ title, kind, parents = [], subtitle, source, blocks, figures }: Page): Html {
  const heading = element(
    'header',
    { class: 'heading' },
    parents.length > 0 ? element('p', { class: 'parents' }, concat(parents.map(labelToHtml))) : NOTHING,
    element('h1', {}, kind ? concat([span('kind', kind), SPACE]) : NOTHING, span(undefined, title)),
    source ? element('p', { class: 'origin' }, labelToHtml(source)) : NOTHING,
    subtitle ? element('p', { class: 'subtitle' }, escapeHtml(subtitle)) : NOTHING,
  );
  return element('article', {}, heading, blocksToHtml(blocks, { depth: 1, figures }));
}

export function labelToHtml({ text, url }: Label): Html {
  return url === undefined ? span(undefined, text) : element('a', { href: url }, escapeHtml(text));
}

export function span(className: string | undefined, text: string): Html {
  return element('span', { class: className }, escapeHtml(text));
}

export function blocksToHtml(blocks: Block[], setting: Setting): Html {
  let html = '';
  for (const block of blocks) html += `${blockToHtml(block, setting)}\n`;
  return trusted(html);
}

function blockToHtml(block: Block, setting: Setting): Html {
  const inner = { depth: setting.depth + 1, figures: setting.figures };
  switch (block.type) {
    case 'section': {
      const heading = element(
        `h${headingDepth(inner.depth)}`,
        {},
        labelToHtml({ text: block.title, url: `#${block.id}` }),
      );
      return element('section', { id: block.id }, heading, blocksToHtml(block.blocks, inner));
    }
    case 'fold':
      return element(
        'details',
        { class: 'fold' },
        element('summary', {}, escapeHtml(block.title)),
        blocksToHtml(block.blocks, setting),
      );
    case 'item':
      return itemToHtml(block, inner);
    case 'rows':
      return tableToHtml(block, inner);
    case 'facts': {
      const pairs = block.facts.map(({ name, value }) =>
        element('div', {}, element('dt', {}, escapeHtml(name)), element('dd', {}, cellToHtml(value, inner))),
      );
      return element('dl', { class: 'facts' }, concat(pairs));
    }
    case 'tree':
      return element('div', { class: 'tree' }, branchesToHtml(block.branches, openLevels(block.branches)));
    case 'snippet':
      return element('div', { class: 'snippet' }, codeBlock(block.code, block.language));
    case 'listing':
      return trusted(block.html);
    default:
      return figureToHtml(block, setting.figures) ?? proseToHtml([block], setting);
  }
}

function proseToHtml(nodes: RootContent[], setting: Setting): Html {
  return simpleProseToHtml(nodes) ?? trusted(toHtml(proseToHast(nodes, setting), HAST_OPTIONS));
}

function expressionToHtml({ parts }: LinkedCode): Html {
  let html = '';
  for (const part of parts) {
    if (part.url !== undefined) html += labelToHtml(part);
    else html += part.role ? span(part.role, part.text) : escapeHtml(part.text);
  }
  return trusted(`<code>${html}</code>`);
}

function cellToHtml(cell: Cell, setting: Setting): Html {
  if (Array.isArray(cell)) return proseToHtml(cell, setting);
  return cell.parts.length > 0 ? expressionToHtml(cell) : NOTHING;
}

function guardsToHtml({ guards, inactive }: Marks): Html {
  if (!guards?.length) return NOTHING;
  const title = inactive ? 'Switched off by the defines' : undefined;
  return element('div', { class: 'guards', title }, concat(guards.map((guard) => span(undefined, guard))));
}

function itemToHtml(item: PageItem, setting: Setting): Html {
  const head = element(
    'header',
    {},
    element(`h${headingDepth(setting.depth)}`, {}, expressionToHtml(item.signature)),
    item.sourceUrl ? labelToHtml({ text: 'source', url: item.sourceUrl }) : NOTHING,
  );
  const body = concat([guardsToHtml(item), blocksToHtml(item.blocks, setting)]);
  const attributes = { class: item.inactive ? 'item inactive' : 'item', id: item.id };
  return element('section', attributes, head, body === '' ? NOTHING : element('div', {}, body));
}

function tableToHtml({ columns, rows }: Table, setting: Setting): Html {
  const titles = columns.map(({ title, role }) =>
    element('th', { scope: 'col', class: role === 'number' && role }, escapeHtml(title)),
  );
  const head = element('thead', {}, element('tr', {}, concat(titles)));
  const cellTags = columns.map(({ role }) => startTag('td', { class: role }));
  const lines = rows.map((row) => rowToHtml(row, columns, cellTags, setting));
  const body = element('tbody', {}, trusted(lines.join('\n')));
  return element('div', { class: 'scroll' }, element('table', { class: 'rows' }, head, body));
}

/** `cellTags` has the start tag for the cells of each column. */
function rowToHtml(row: Row, columns: readonly Column[], cellTags: readonly Html[], setting: Setting): Html {
  const { id, role, inactive, depth, cells, details } = row;
  const attributes = { id, class: inactive ? `${role ?? ''} inactive`.trim() : role, 'data-depth': depth || undefined };
  if (role === 'group') {
    const prose = isEmpty(cells[1]) ? NOTHING : element('div', {}, cellToHtml(cells[1], setting));
    return element('tr', attributes, element('th', { colspan: columns.length }, cellToHtml(cells[0], setting), prose));
  }
  // Conditions stand in the last cell, unless that is a narrow one for a number.
  const guardsColumn = columns[columns.length - 1].role === 'number' ? 0 : columns.length - 1;
  let content = '';
  for (let index = 0; index < cells.length; index++) {
    const toggle = details && index === 0 ? DETAILS_SWITCH : NOTHING;
    const guards = index === guardsColumn ? guardsToHtml(row) : NOTHING;
    content += `${cellTags[index]}${toggle}${cellToHtml(cells[index], setting)}${guards}</td>`;
  }
  const own = element('tr', attributes, trusted(content));
  if (!details) return own;
  const inner = writtenDetails.get(details) ?? tableToHtml(details, setting);
  writtenDetails.set(details, inner);
  return concat([own, element('tr', { class: 'details' }, element('td', { colspan: columns.length }, inner))]);
}

/** How many levels of a tree start unfolded. A lone root always does. */
function openLevels(level: TreeLine[], linesAbove = 0): number {
  const next = level.flatMap(({ branches }) => branches);
  const lines = linesAbove + level.length;
  const fits = lines + next.length <= OPEN_LINES || lines === 1;
  return next.length > 0 && fits ? 1 + openLevels(next, lines) : 0;
}

function branchesToHtml(branches: TreeLine[], levels: number): Html {
  const entries = branches.map(({ label, detail, summary, branches: below }) => {
    const line = concat([
      element('code', {}, labelToHtml(label), detail ? concat([SPACE, span('detail', detail)]) : NOTHING),
      summary ? span('summary', ` ${summary}`) : NOTHING,
    ]);
    const folded = below.length > 0 ? foldedList(label.text, branchesToHtml(below, levels - 1), levels > 0) : NOTHING;
    return element('li', {}, element('div', {}, line), folded);
  });
  return element('ul', {}, concat(entries));
}

/** The list below a link. Its switch stands beside the link, since a screen reader cannot reach a link inside a switch. */
export function foldedList(title: string, list: Html, open: boolean): Html {
  return element('details', { open }, element('summary', { 'aria-label': `Inside ${title}` }), list);
}
