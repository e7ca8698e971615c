import type { Declaration } from '../index.js';
import { ConfigurationError, type Settings } from '../project/index.js';

/** Of the ports that one instance leaves out, or the states that one machine never reaches, the rest are only counted. */
export const MOST_LISTED = 50;

/** `port 'clk'`, or `this process` where there is no name. */
export function describe({ kind, name }: Declaration): string {
  return name === '' ? `this ${kind}` : `${kind} '${name}'`;
}

/** The text with a capital first letter. */
export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `1 port`, `2 ports`, `3 classes`, `4 entities`. */
export function counted(count: number, noun: string): string {
  if (count === 1) return `1 ${noun}`;
  if (noun.endsWith('y')) return `${count} ${noun.slice(0, -1)}ies`;
  return `${count} ${noun}${noun.endsWith('s') ? 'es' : 's'}`;
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** The error for a wrong name in the settings, with the file and line that gave it. */
export function wrongSetting({ origins }: Settings, name: string, message: string): ConfigurationError {
  return new ConfigurationError(Object.hasOwn(origins, name) ? `${origins[name]}: ${message}` : message);
}
