// The syntax of one FuseSoC core: its YAML dialect, its conditions and its names.
import { ConfigurationError } from '../error.js';
import { readYaml, type YamlValue } from './yaml.js';

/** `vendor:library:name` and a version. */
export interface CoreName {
  name: string;
  version?: string;
}

/** An entry of `depend`, such as `>=vendor:library:name:1.2`. */
export interface Requirement extends CoreName {
  relation: string;
}

/** The start of a condition, such as `!fast? (`, or its `)`, or a word. */
const CONDITION_TOKEN = /(!?)([^\s()?!]+)\s*\?\s*\(|\)|[^\s)]+/g;

export function parseCore(name: string, text: string): YamlValue {
  if (/^\s*CAPI=1/.test(text)) {
    throw new ConfigurationError(
      `${name}:1: This core has the old format CAPI=1, which FuseSoC 2 does not read either.`,
    );
  }
  if (!/^CAPI=2/m.test(text))
    throw new ConfigurationError(`${name}:1: Expected 'CAPI=2:', which starts a FuseSoC core.`);
  return readYaml(name, text.replace(/^CAPI=2\s*?$/m, 'CAPI=2:'), mergeDeeply);
}

/** FuseSoC's `<<` merges the maps inside too. It joins their lists, but of its own lists only the `_append` ones. */
function mergeDeeply(inherited: YamlValue, own: YamlValue, isNested = false): YamlValue {
  const merged = new Map(inherited.entries());
  for (const [key, value] of own.entries()) {
    const base = merged.get(key);
    const joins = base?.isList && value.isList && (isNested || key.endsWith('_append'));
    if (joins) merged.set(key, value.with([...base.items(), ...value.items()]));
    else merged.set(key, base?.isMap && value.isMap ? mergeDeeply(base, value, true) : value);
  }
  return own.with(merged);
}

/** The items under `key`, and then those under `key_append`. */
export function listOf(map: YamlValue, key: string): YamlValue[] {
  return [...map.get(key).items(), ...map.get(`${key}_append`).items()];
}

/** What is left of a text such as `a !fast? (b tool_x ? (c))` under these flags. Without a condition it stays whole. */
export function wordsUnder(flags: ReadonlySet<string>, value: YamlValue, text = value.text() ?? ''): string[] {
  if (!/\?\s*\(/.test(text)) return text === '' ? [] : [text];
  const words: string[] = [];
  const open: boolean[] = [];
  for (const [token, not, flag] of text.matchAll(CONDITION_TOKEN)) {
    const isActive = open.at(-1) ?? true;
    if (flag !== undefined) open.push(isActive && flags.has(flag) !== (not === '!'));
    else if (token === ')') {
      if (open.pop() === undefined) throw value.error(`The condition '${text}' has one ')' too many.`);
    } else if (isActive) words.push(token);
  }
  if (open.length > 0) throw value.error(`The condition '${text}' lacks a ')'.`);
  return words;
}

/** Also takes the short forms `name` and `name-1.2`. */
export function parseCoreName(text: string): CoreName {
  const parts = text.split(':');
  if (parts.length > 1) return { name: parts.slice(0, 3).join(':'), version: parts[3] || undefined };
  const [, name, version] = /^(.*?)(?:-(\d[\w.]*(?:-r\d+)?))?$/s.exec(text) ?? [];
  return { name: `::${name}`, version };
}

export function parseRequirement(text: string): Requirement {
  const [, relation, name] = /^([<>=^~]*)\s*(.*)$/s.exec(text) ?? [];
  return { relation, ...parseCoreName(name) };
}

/** Number by number, so that 1.10 comes after 1.9, and 1.2 is 1.2.0. */
export function compareVersions(a = '0', b = '0', places = Infinity): number {
  const [first, second] = [a, b].map((version) => (version.match(/\d+/g) ?? []).map(Number));
  for (let i = 0; i < Math.min(places, Math.max(first.length, second.length)); i++) {
    const difference = (first[i] ?? 0) - (second[i] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function satisfies(version: string | undefined, required: Requirement): boolean {
  if (required.version === undefined) return true;
  const order = compareVersions(version, required.version);
  const { relation } = required;
  // `^` keeps the first number of the version, and `~` the first two.
  if (relation === '^' || relation === '~') {
    return order >= 0 && compareVersions(version, required.version, relation === '^' ? 1 : 2) === 0;
  }
  if (order === 0) return relation === '' || relation.includes('=');
  return relation.includes(order > 0 ? '>' : '<');
}
