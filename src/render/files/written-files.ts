import { isImageName } from './file-kinds.js';

/** The name of the list, in the output folder, of the files that hdldoc wrote there. */
export const WRITTEN_FILES = '.hdldoc-files.json';

const VERSION = 2;

/** What the list says of the files in an output folder. */
export interface WrittenFiles {
  /** The hash of each file. While a build replaces a file it has two, since the build may stop before or after that. */
  hashes: Map<string, string[]>;
  /** Files that a build may replace, but must leave when it no longer needs them. */
  neverRemoved: Set<string>;
}

/** Reads the list in any version up to ours. A damaged one lists nothing, so that no file counts as ours. */
export function readWrittenFiles(text: string): WrittenFiles {
  const json = objectIn(text);
  if (typeof json.version !== 'number') return fromVersion1(json);
  if (json.version > VERSION) {
    throw new Error(`${WRITTEN_FILES} is from a later hdldoc. Update hdldoc, or write into another folder.`);
  }
  return { hashes: hashesIn(json.files), neverRemoved: new Set() };
}

/** The text of the list, sorted so that the same site gives the same bytes. */
export function writtenFilesText(hashes: ReadonlyMap<string, readonly string[]>): string {
  const entries = [...hashes].sort(([a], [b]) => (a < b ? -1 : 1));
  const files = Object.fromEntries(entries.map(([path, list]) => [path, list.length === 1 ? list[0] : list]));
  return `${JSON.stringify({ version: VERSION, files }, undefined, 1)}\n`;
}

/**
 * Version 1 is a plain object from paths to hashes. It also lists an image that the user already had at the place of its
 * copy, so its `images/` are left to the user, and no image among its assets is removed.
 */
function fromVersion1(json: object): WrittenFiles {
  const entries = [...hashesIn(json)].filter(([path]) => !path.startsWith('images/'));
  const assetImages = entries.map(([path]) => path).filter((path) => path.startsWith('assets/') && isImageName(path));
  return { hashes: new Map(entries), neverRemoved: new Set(assetImages) };
}

function objectIn(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}

function hashesIn(files: unknown): Map<string, string[]> {
  const entries = Object.entries(files ?? {}).filter(([path]) => leadsIntoFolder(path));
  return new Map(entries.map(([path, value]) => [path, [value].flat().filter((hash) => typeof hash === 'string')]));
}

/** Anyone can edit the list, so a path such as `../a.v` or `/etc/hosts` counts for nothing. */
function leadsIntoFolder(path: string): boolean {
  const steps = path.split('/');
  return !/[\0\\]/.test(path) && steps.every((step) => step !== '' && step !== '.' && step !== '..');
}
