import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The commit of version 0.1.0. */
const RELEASE = '636b78c';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Builds the release from the git history, once, and returns its folder. It uses this checkout's node_modules. */
export function buildRelease() {
  const folder = join(ROOT, 'bench/release', RELEASE);
  // The build writes this file last.
  if (existsSync(join(folder, 'dist/THIRD-PARTY-LICENSES.txt'))) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', RELEASE], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  execFileSync(process.execPath, ['scripts/bundle.js'], { cwd: folder, stdio: 'inherit' });
  return folder;
}
