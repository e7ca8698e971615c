import { extname } from 'node:path';

/** The formats that browsers show. */
export const IMAGE_EXTENSIONS = ['.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp', '.avif', '.bmp'];

const MARKDOWN_EXTENSIONS = ['.md', '.markdown', '.mdown', '.mkd'];
const RST_EXTENSIONS = ['.rst', '.rest'];

export function isImageName(path: string): boolean {
  return IMAGE_EXTENSIONS.includes(extname(path).toLowerCase());
}

/** The markup that a file's extension stands for. */
export function markupOfName(path: string): 'markdown' | 'rst' | undefined {
  const extension = extname(path).toLowerCase();
  if (MARKDOWN_EXTENSIONS.includes(extension)) return 'markdown';
  return RST_EXTENSIONS.includes(extension) ? 'rst' : undefined;
}

/** Whether a relative path names a hidden file or leads through a hidden folder, as `.env` and `.git/config` do. */
export function isHidden(path: string): boolean {
  return path.split(/[/\\]/).some((step) => step.startsWith('.') && step !== '.' && step !== '..');
}
