import { readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import blocksCss from '../browser/blocks.css?raw';
import controlsJs from '../browser/controls.js?raw';
import frameCss from '../browser/frame.css?raw';
import narrowCss from '../browser/narrow.css?raw';
import proseCss from '../browser/prose.css?raw';
import searchJs from '../browser/search.js?raw';
import tablesCss from '../browser/tables.css?raw';
import themeCss from '../browser/theme.css?raw';
import type { OutputFolder } from '../files/output-folder.js';
import { listAssets } from '../files/user-assets.js';
import { warningAbout } from '../page/warnings.js';
import { SOURCE_CSS } from '../source-view/index.js';
import { isHtml } from './options.js';
import { searchIndex } from './search-index.js';
import type { Site } from './site.js';

export const ASSETS = {
  styleSheet: 'assets/hdldoc.css',
  script: 'assets/hdldoc.js',
  searchIndex: 'assets/search-index.js',
} as const;

export const STYLE_SHEET = [themeCss, SOURCE_CSS, frameCss, proseCss, blocksCss, tablesCss, narrowCss].join('\n');

/** Writes our assets and the user's, and gives the paths of the style sheets among them. */
export function writeAssets(site: Site, output: OutputFolder): string[] {
  const own = new Map<string, string>();
  if (isHtml(site.options)) {
    own.set(ASSETS.styleSheet, STYLE_SHEET);
    own.set(ASSETS.script, [controlsJs, searchJs].join('\n'));
    own.set(ASSETS.searchIndex, searchIndex(site));
  }
  const styleSheets = new Set<string>([ASSETS.styleSheet]);
  for (const [name, file] of userAssets(site, output)) {
    const path = `assets/${name}`;
    const isInPlace = file === join(output.root, path);
    // Where the assets folder is the site's own, it also holds what the last build wrote.
    if (isInPlace && own.has(path)) continue;
    own.delete(path);
    if (isInPlace) output.disown(file);
    else output.write(path, readFileSync(file));
    if (/^[^/]+\.css$/i.test(name)) styleSheets.add(path);
  }
  for (const [path, content] of own) output.write(path, content);
  return [...styleSheets];
}

function userAssets({ project, options: { assetsDir }, warnings }: Site, output: OutputFolder): Map<string, string> {
  if (assetsDir === undefined) return new Map();
  const folder = resolve(project.root, assetsDir);
  const files = listAssets(folder, output.root);
  if (files) return files;
  const path = relative(project.root, folder).replaceAll(sep, '/');
  warnings.push(warningAbout(path, 'assets-not-found', 'The assets folder was not found.'));
  return new Map();
}
