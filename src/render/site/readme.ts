import type { Nodes, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseDoc } from '../../index.js';
import type { Project } from '../../project/index.js';
import { urlBetween } from '../files/file-names.js';
import { isInside } from '../files/paths.js';
import type { FigureList } from '../page/figures.js';
import { resolveProse } from '../page/prose.js';
import type { UniqueNames } from '../page/unique-names.js';
import type { Site } from './site.js';

/** The project's own introduction. */
export interface Readme {
  /** The heading that it starts with, which is not among the blocks. */
  title?: string;
  blocks: RootContent[];
}

/** In the order of preference, and in any letter case. */
const README_NAMES = ['readme.md', 'readme.markdown', 'readme.rst'];

/** READMEs lay out logos and badges with these. We write no one's HTML into a page, and as text they would be noise. */
const LAYOUT_TAGS = 'a b br center details div em h1 h2 h3 hr i img p picture source span strong sub summary sup'.split(
  ' ',
);

/** The README of the input folder, ready for `page`. What it links to outside the site becomes text, without a warning. */
export function readmeOf(site: Site, page: string, anchors: UniqueNames, figures: FigureList): Readme | undefined {
  const file = findReadme(site.project);
  const found = file === undefined ? undefined : site.attachments.document(file, file);
  if (!found || 'fault' in found) return undefined;
  const blocks = parseDoc(found.text, { markup: found.markup }).blocks.filter(
    (block) => stripLayoutTags(block) && !isRowOfBadges(block),
  );
  const title = blocks[0]?.type === 'heading' ? toString(blocks.shift()).trim() : undefined;
  const resolved = resolveProse(blocks, {
    reference: () => undefined,
    file: (name) => {
      const path = site.attachments.projectPath(name, found.path);
      const subject = site.plan.subjectsByFile.get(path)?.[0];
      return subject ? site.subjectLabel(page, subject).url : site.sourceUrl(page, path);
    },
    image: (name) => {
      const image = site.attachments.image(name, found.path);
      return 'path' in image ? urlBetween(page, image.path) : undefined;
    },
    wave: (node) => figures.addWave(node),
    anchor: (name) => anchors.claim(name),
  });
  return { title, blocks: resolved };
}

/** The input folder is the one that holds all the inputs. Where there is none, it is that of the configuration file. */
function findReadme({ root, settings }: Project): string | undefined {
  const inputs = settings.inputs.map((input) => resolve(root, input));
  const outermost = inputs.reduce((best, input) => (input.length < best.length ? input : best), inputs[0]);
  const holdsAll = inputs.length > 0 && inputs.every((input) => isInside(outermost, input));
  const folders = holdsAll ? [outermost] : [];
  if (settings.configFiles.length > 0) folders.push(dirname(settings.configFiles[0]));
  for (const folder of folders) {
    const names = namesInFolder(folder);
    const [name] = README_NAMES.flatMap((wanted) => names.filter((found) => found.toLowerCase() === wanted));
    if (name !== undefined) return join(folder, name);
  }
  return undefined;
}

function namesInFolder(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Images from the web, such as the state of a build. A site loads nothing, and their names alone say nothing. */
function isRowOfBadges(block: RootContent): boolean {
  const isBadge = (node: Nodes): boolean => {
    if (node.type === 'image') return node.url.includes('://');
    if (node.type === 'link') return node.children.every(isBadge);
    return node.type === 'break' || (node.type === 'text' && node.value.trim() === '');
  };
  return block.type === 'paragraph' && block.children.every(isBadge);
}

/** Takes HTML comments and layout tags out of the text below a node, and tells whether anything is left of it. */
function stripLayoutTags(node: Nodes): boolean {
  if (node.type === 'text' || node.type === 'html') {
    node.value = node.value.replace(/<!--[^]{0,5000}?-->|<\/?(\w+)(?:\s[^<>]*)?\/?>/g, (tag, name?: string) =>
      name === undefined || LAYOUT_TAGS.includes(name.toLowerCase()) ? '' : tag,
    );
    return node.value.trim() !== '';
  }
  const left = 'children' in node ? node.children.map(stripLayoutTags) : [];
  return node.type !== 'paragraph' || left.includes(true);
}
