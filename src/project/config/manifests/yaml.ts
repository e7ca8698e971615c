// YAML as a tree of strings that remembers its lines, so that a reader can say where a manifest is wrong.
import type { YAMLError } from 'yaml';
import { ConfigurationError } from '../error.js';
import { loadYaml } from '../lazy-libraries.js';

type Content = string | readonly YamlValue[] | ReadonlyMap<string, YamlValue> | undefined;

/** More values than this, counting each alias as a copy, is an attack and no manifest. */
const MOST_VALUES = 500_000;

/** Deeper than any key of a manifest stands. */
const CONTINUATION_INDENT = 40;

const NULLS = ['', '~', 'null', 'Null', 'NULL'];

/** One value of a YAML file. A key that is absent or null gives a value without content, which reads as empty. */
export class YamlValue {
  /** How many values it stands for, itself included. */
  readonly size: number = 1;

  constructor(
    readonly content: Content,
    /** Its `file:line`. */
    readonly place: string,
    /** The key that it stands under, for messages. */
    readonly key: string,
  ) {
    if (typeof content === 'object') for (const item of content.values()) this.size += item.size;
    if (this.size > MOST_VALUES) throw this.error(`The aliases here stand for more than ${MOST_VALUES} values.`);
  }

  get isAbsent(): boolean {
    return this.content === undefined;
  }

  get isMap(): boolean {
    return this.content instanceof Map;
  }

  get isList(): boolean {
    return Array.isArray(this.content);
  }

  get isTrue(): boolean {
    return ['true', 'yes', 'on'].includes(this.text()?.toLowerCase() ?? '');
  }

  text(): string | undefined {
    if (typeof this.content === 'object') throw this.error(`Expected a single value in '${this.key}'.`);
    return this.content;
  }

  /** A single value counts as a list of one. */
  items(): readonly YamlValue[] {
    if (Array.isArray(this.content)) return this.content;
    return this.isAbsent ? [] : [this];
  }

  entries(): ReadonlyMap<string, YamlValue> {
    if (this.content instanceof Map) return this.content;
    // An empty list passes for an empty map.
    if (this.items().length === 0) return new Map();
    throw this.error(`Expected keys with values in '${this.key}'.`);
  }

  get(key: string): YamlValue {
    return this.entries().get(key) ?? new YamlValue(undefined, this.place, key);
  }

  /** A value with other content, at the same place. */
  with(content: Content): YamlValue {
    return new YamlValue(content, this.place, this.key);
  }

  error(message: string): ConfigurationError {
    return new ConfigurationError(`${this.place}: ${message}`);
  }
}

/** Joins a map with one that it names under `<<`. */
export type Merge = (inherited: YamlValue, own: YamlValue) => YamlValue;

const mergeKeys: Merge = (inherited, own) => own.with(new Map([...inherited.entries(), ...own.entries()]));

/** Reads a YAML text. All scalars stay strings, so that version `1.10` is not 1.1. */
export function readYaml(name: string, text: string, merge: Merge = mergeKeys): YamlValue {
  const { LineCounter, isAlias, isMap, isNode, isScalar, isSeq, parseDocument } = loadYaml();
  let lineCounter = new LineCounter();
  const placeAt = (offset = 0): string => `${name}:${lineCounter.linePos(offset).line}`;
  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false };
  let document = parseDocument(text, { ...options, lineCounter });
  const fault = document.errors.find((error) => !isTolerated(error));
  if (fault) {
    const place = placeAt(Math.min(fault.pos[0], text.trimEnd().length));
    lineCounter = new LineCounter();
    document = parseDocument(indentContinuations(text), { ...options, lineCounter });
    if (!document.errors.every(isTolerated)) {
      throw new ConfigurationError(`${place}: This is not valid YAML: ${fault.message}.`);
    }
  }

  const anchors = new Map<string, YamlValue>();
  const convert = (node: unknown, key: string): YamlValue => {
    const empty = new YamlValue(undefined, placeAt(isNode(node) ? node.range?.[0] : 0), key);
    let value = empty;
    if (isAlias(node)) {
      // An anchor is known once its value is complete, so an alias inside that value is refused too.
      const target = anchors.get(node.source);
      if (!target) throw empty.error(`The alias *${node.source} has no complete anchor before it.`);
      return target;
    } else if (isScalar(node)) {
      const scalar = String(node.value ?? '');
      if (node.type !== 'PLAIN' || !NULLS.includes(scalar)) value = empty.with(scalar);
    } else if (isSeq(node)) value = empty.with(node.items.map((item) => convert(item, key)));
    else if (isMap(node)) {
      const pairs = node.items.map((pair) => {
        const itemKey = convert(pair.key, key).text() ?? '';
        return [itemKey, convert(pair.value ?? undefined, itemKey)] as const;
      });
      const inherited = pairs.flatMap(([itemKey, item]) => (itemKey === '<<' ? item.items() : []));
      const own = empty.with(new Map(pairs.filter(([itemKey]) => itemKey !== '<<')));
      value = inherited.reduce((merged, base) => merge(base, merged), own);
    }
    if (isNode(node) && node.anchor) anchors.set(node.anchor, value);
    return value;
  };
  return convert(document.contents, name);
}

/** A comment, a quoted text, a bracket or a line end. */
const LAYOUT_TOKEN = /(?<!\S)#.*|(?<=[\s[{,])(?:"(?:\\[^]|[^"\\])*"|'[^']*')|[[\]{}\n]/g;

/** The tools that own these manifests let a `[list]` or a quoted text go on in the next line at any indent. */
function indentContinuations(text: string): string {
  const lineEnd = `\n${' '.repeat(CONTINUATION_INDENT)}`;
  let depth = 0;
  return text.replace(LAYOUT_TOKEN, (token) => {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth = Math.max(0, depth - 1);
    return token === '\n' && depth === 0 ? token : token.replaceAll('\n', lineEnd);
  });
}

/** The tools that own these manifests also let a comment touch the value before it. */
function isTolerated({ code, message }: YAMLError): boolean {
  return code === 'MISSING_CHAR' && message.startsWith('Comments must be separated');
}
