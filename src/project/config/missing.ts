import { statSync } from 'node:fs';
import { relativePath, whyMissing } from '../files/disk.js';
import type { Configuration } from './configuration.js';
import { ConfigurationError } from './error.js';

/** Something that is named and is not there. */
export interface Missing {
  /** Absolute. There is none where an environment variable is not set. */
  path?: string;
  message: string;
  /** Whether a file names it, and not the caller. */
  isListed?: boolean;
}

/** What a reader has found, before it is known whether missing files are an error: a vl.toml may still say. */
export type UncheckedConfiguration = Configuration & { missing?: readonly Missing[] };

/** A file that is there but cannot be read is not missing. Reading it names the cause. */
export function isMissing(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false }) === undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOTDIR';
  }
}

/** `place` is empty or ends in `: `. */
export function missingFile(path: string, root: string, place = ''): Missing {
  return {
    path,
    isListed: place !== '',
    message: `${place}Cannot read ${relativePath(root, path)}: ${whyMissing(path)}.`,
  };
}

/** Throws one error that names all that is missing or, with `ignore`, returns a warning for each. */
export function reportMissing(missing: readonly Missing[], ignore = false): string[] {
  const messages = [...new Set(missing.map(({ message }) => message))];
  if (ignore || messages.length === 0) return messages;
  const advice = 'Use --ignore-missing to read the rest.';
  // One wrong word on the command line is most likely a slip, and needs no advice.
  if (messages.length === 1)
    throw new ConfigurationError(missing[0].isListed ? `${messages[0]} ${advice}` : messages[0]);
  throw new ConfigurationError(`${messages.length} inputs are missing. ${advice}\n  ${messages.join('\n  ')}`);
}

/** What a public reader returns: the missing files have become an error or, with `ignoreMissing`, warnings. */
export function settled(
  { missing = [], ...configuration }: UncheckedConfiguration,
  ignoreMissing?: boolean,
): Configuration {
  const warnings = [...(configuration.warnings ?? []), ...reportMissing(missing, ignoreMissing)];
  return warnings.length > 0 ? { ...configuration, warnings } : configuration;
}
