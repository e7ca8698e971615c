import { join, parse } from 'node:path';
import type { CopyImage } from '../files/attached-files.js';
import { FileNames } from '../files/file-names.js';
import type { OutputFolder } from '../files/output-folder.js';
import { isInside } from '../files/paths.js';

/** Copies images into `images/`, each under the first of `a.png`, `a-2.png` and so on that is not someone else's. */
export function imageCopier(output: OutputFolder): CopyImage {
  const names = new FileNames();
  let folder = 'images';
  for (let count = 2; !output.canHoldFiles(folder); count++) folder = `images-${count}`;
  return (file, bytes) => {
    const { name, ext } = parse(file);
    // Once a comment names our copy of an image, the copy may be the only one.
    if (isInside(join(output.root, folder), file)) output.disown(file);
    for (;;) {
      const path = names.claim(folder, name, ext);
      if (output.tryWrite(path, bytes)) return path;
    }
  };
}
