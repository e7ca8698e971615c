import { mkdtempSync, readdirSync, rmdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PREFIX = '.hdldoc-staging-';

/** A hidden folder in the output folder, where new files wait until the build is complete. They are named 0, 1, 2... */
export class StagingFolder {
  private folder: string | undefined;
  private count = 0;

  constructor(private readonly root: string) {}

  /** Gives the file that now holds the content. */
  add(content: Uint8Array | string): string {
    this.folder ??= mkdtempSync(join(this.root, PREFIX));
    const file = join(this.folder, String(this.count++));
    writeFileSync(file, content, { flag: 'wx' });
    return file;
  }

  /** Removes this folder, and those that interrupted builds have left. */
  clear(): void {
    for (const entry of readdirSync(this.root, { withFileTypes: true })) {
      if (!entry.isDirectory() || !entry.name.startsWith(PREFIX)) continue;
      const folder = join(this.root, entry.name);
      const files = readdirSync(folder, { withFileTypes: true });
      const staged = files.filter((file) => file.isFile() && /^\d+$/.test(file.name));
      for (const { name } of staged) unlinkSync(join(folder, name));
      if (staged.length === files.length) rmdirSync(folder);
    }
    this.folder = undefined;
  }
}
