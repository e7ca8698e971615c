import { UniqueNames } from '../page/unique-names.js';

/** Leaves room for a number and an ending within the 255 bytes that disks allow. */
const LONGEST_STEM_BYTES = 160;

/** Windows takes these for devices, whatever extension follows: `aux.html` cannot be a file. */
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** Gives names from the sources a place in the output, where they are valid and distinct on every kind of disk. */
export class FileNames {
  private readonly names = new UniqueNames();
  private readonly folders = new Map<string, string>();

  /** `folder` and `ending` are ours. `name` may be anything, and stays one step of the path. */
  claim(folder: string, name: string, ending: string): string {
    return this.names.claim(`${folder}/${safeName(name)}`, ending);
  }

  /** The same for a path, whose folders are kept. */
  claimPath(folder: string, path: string, ending: string): string {
    const steps = path.split('/').filter((step) => step !== '..' && step !== '');
    const name = steps.pop() ?? '';
    const parent = steps.reduce((outer, step) => {
      const key = `${outer}/${step}`;
      const claimed = this.folders.get(key) ?? this.claim(outer, step, '');
      this.folders.set(key, claimed);
      return claimed;
    }, folder);
    return this.claim(parent, name, ending);
  }
}

function safeName(name: string): string {
  const start = name.slice(0, LONGEST_STEM_BYTES).normalize();
  const characters = [...start.replace(/[^\p{L}\p{N}_.-]/gu, '_')];
  while (Buffer.byteLength(characters.join('')) > LONGEST_STEM_BYTES) characters.pop();
  // A dot at the start would hide the file, and Windows drops one at the end.
  const stem = characters.join('').replace(/^\.|\.$/g, '_');
  return stem.replace(WINDOWS_DEVICE, '$&_') || '_';
}

export function encodePath(path: string): string {
  return /^[\w./-]*$/.test(path) ? path : path.split('/').map(encodeURIComponent).join('/');
}

/** The address of one file of the output in another. */
export function urlBetween(from: string, to: string): string {
  let folder = from.slice(0, from.lastIndexOf('/') + 1);
  let up = '';
  for (; !to.startsWith(folder); up += '../') folder = folder.slice(0, folder.lastIndexOf('/', folder.length - 2) + 1);
  return up + encodePath(to.slice(folder.length));
}
