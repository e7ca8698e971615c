import { randomUUID } from 'node:crypto';
import { accessSync, chmodSync, constants, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { realFile } from './paths.js';

/** Writes a file so that a reader, or a crash, finds all of the old content or all of the new. Its mode and links to it stay. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const file = realFile(path) ?? path;
  const temporary = join(dirname(file), `.hdldoc-${randomUUID()}`);
  let isStarted = false;
  try {
    const before = statSync(file, { throwIfNoEntry: false });
    // Renaming would replace a device such as /dev/stdout, and a file that is read-only.
    if (before && !before.isFile()) return writeFileSync(file, content);
    if (before) accessSync(file, constants.W_OK);
    mkdirSync(dirname(file), { recursive: true });
    isStarted = true;
    writeFileSync(temporary, content, { flag: 'wx' });
    if (before) chmodSync(temporary, before.mode);
    renameSync(temporary, file);
  } catch (error) {
    if (isStarted) rmSync(temporary, { force: true });
    throw new Error(`Cannot write ${path}: ${causeOf(error)}.`, { cause: error });
  }
}

/** As in "permission denied". */
export function causeOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
