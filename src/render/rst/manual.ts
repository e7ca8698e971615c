import { posix } from 'node:path';
import { isAbsoluteUrl } from '../page/prose.js';
import type { Destination, ManualLinks } from './inline.js';
import { directive } from './prose.js';

const ENDING = '.rst';

/** The links of a document that belongs to no site. Without `labelOf` it has no labels. */
export function loneLinks(labelOf: ManualLinks['labelOf'] = () => undefined): ManualLinks {
  return {
    labelOf,
    destinationOf(url) {
      if (!url.startsWith('#')) return fileOrAddress(url);
      const name = labelOf(url.slice(1));
      return name === undefined ? undefined : { role: 'ref', name };
    },
  };
}

/** Sphinx copies a diagram that is linked to, and not shown, only if it is a download. */
function fileOrAddress(url: string): Destination {
  return url.endsWith('.svg') && !isAbsoluteUrl(url) ? { role: 'download', name: decodeURIComponent(url) } : { url };
}

/**
 * The links of the page at `path` in a site. Pages are named by relative paths, so the site may be any folder of a
 * manual. The labels are `hdl-uart` and `hdl-uart.port.rx` for a unit, and `hdl-files/defs.svh.macro.WIDTH` for a file.
 */
export function siteLinks(path: string, isPage: (path: string) => boolean): ManualLinks {
  const labelled = new Set<string>();
  return {
    labelOf(id) {
      const label = labelIn(path, id);
      if (label === undefined || labelled.has(label.toLowerCase())) return undefined;
      labelled.add(label.toLowerCase());
      return label;
    },
    destinationOf(url) {
      const [way, id] = url.split('#');
      if (isAbsoluteUrl(url)) return { url };
      const target = way === '' ? path : posix.join(posix.dirname(path), decodeURIComponent(way));
      if (!isPage(target)) return fileOrAddress(url);
      const label = id === undefined ? undefined : labelIn(target, id);
      if (label !== undefined) return { role: 'ref', name: label };
      return way === '' ? undefined : { role: 'doc', name: decodeURIComponent(way).slice(0, -ENDING.length) };
    },
  };
}

/** The front page and the indexes get no labels, which would clash where one manual holds two sites. */
function labelIn(path: string, id: string): string | undefined {
  if (!path.includes('/')) return undefined;
  return `hdl-${path.slice(0, -ENDING.length).replace(/^units\//, '')}${id && `.${id}`}`;
}

/** Puts pages below the one that holds this text. The page has its own links to them if the list is `hidden`. */
export function toctree(paths: readonly string[], hidden: boolean): string {
  if (paths.length === 0) return '';
  const names = paths.map((path) => path.slice(0, -ENDING.length));
  return `\n${directive('toctree::', [hidden ? ':hidden:' : ':maxdepth: 1'], names.join('\n'))}\n`;
}

/** A `conf.py` with which the site builds alone. A string of JSON is one of Python too. */
export function sphinxConfiguration(settings: Record<'project' | 'author' | 'version', string | undefined>): string {
  const lines = Object.entries(settings).flatMap(([name, value]) =>
    value ? `${name} = ${JSON.stringify(value)}` : [],
  );
  const credit = '# Written by hdldoc. Sphinx ignores it where this folder is a part of another manual.';
  return [credit, ...lines, ''].join('\n');
}
