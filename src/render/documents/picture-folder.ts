import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { OutputFolder } from '../files/output-folder.js';
import { realFile } from '../files/paths.js';
import { WRITTEN_FILES } from '../files/written-files.js';

/** Images and diagrams, by their path in the folder. */
export type Pictures = Map<string, string | Uint8Array>;

/** The folder beside a document that holds its images and diagrams: `README.md.images`. */
export function pictureFolderOf(document: string): string {
  return `${basename(document)}.images`;
}

/** Git may have given a diagram the line ends of Windows. */
export function arePicturesCurrent(folder: string, pictures: Pictures): boolean {
  const textOf = (bytes: Buffer): string => bytes.toString('latin1').replaceAll('\r\n', '\n');
  return [...pictures].every(([path, content]) => {
    const file = realFile(join(folder, path));
    return file !== undefined && textOf(readFileSync(file)) === textOf(Buffer.from(content));
  });
}

/** The folder is treated as that of a site: what is no longer shown is removed, and other people's files are safe. */
export function writePictures(folder: string, pictures: Pictures): void {
  // In a folder that we made, a picture that a checkout or a merge has changed is still ours.
  const isOurs = existsSync(join(folder, WRITTEN_FILES));
  if (pictures.size === 0 && !isOurs) return;
  const output = new OutputFolder(folder, isOurs);
  try {
    for (const [path, content] of pictures) output.write(path, content);
    output.commit();
  } finally {
    output.close();
  }
}
