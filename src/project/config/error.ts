import type { Settings } from './configuration.js';

/** A wrong argument or setting, or an input that is not there. The message is complete and meant for the user. */
export class ConfigurationError extends Error {
  /** Tells it from other errors. */
  override readonly name = 'ConfigurationError';
}

/** Puts the file and line that a setting's value came from, if it came from a file, before a message about it. */
export function atOrigin({ origins }: Settings, value: string, message: string): string {
  return Object.hasOwn(origins, value) ? `${origins[value]}: ${message}` : message;
}
