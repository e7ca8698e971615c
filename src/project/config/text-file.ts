import { readFileSync } from 'node:fs';
import { decode, type Decoded } from '../../index.js';
import { causeOf, relativePath } from '../files/disk.js';
import { ConfigurationError } from './error.js';

/** What the configuration readers take. */
export interface ReaderOptions {
  /** The working folder. Default: that of the process. */
  root?: string;
  /** The environment variables for file lists. Default: those of the process. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Pass over inputs that do not exist, with a warning. Otherwise they are a `ConfigurationError`. */
  ignoreMissing?: boolean;
  /** The targets, and for FuseSoC the flags, under which manifests are read. */
  targets?: readonly string[];
  /** More folders in which to search for the FuseSoC cores that a core depends on. */
  coresRoots?: readonly string[];
}

/** Reads a configuration file in any encoding, with `\n` for every line end. `place` says where it was named. */
export function readTextFile(path: string, root: string, place = ''): Decoded {
  const refuse = (cause: string): Error =>
    new ConfigurationError(`${place}Cannot read ${relativePath(root, path)}: ${cause}.`);
  let decoded: Decoded;
  try {
    decoded = decode(readFileSync(path));
  } catch (error) {
    throw refuse(causeOf(error));
  }
  // Old editors end a file with Ctrl-Z or pad it with zeros.
  let end = decoded.text.length;
  while (end > 0 && '\0\x1a'.includes(decoded.text[end - 1])) end--;
  const text = decoded.text.slice(0, end);
  if (text.includes('\0')) throw refuse('it is not text, or in an encoding that cannot be read, such as UTF-32');
  // Joining files leaves byte-order marks in the middle.
  return { ...decoded, text: text.replace(/\r\n?/g, '\n').replaceAll('\ufeff', '') };
}
