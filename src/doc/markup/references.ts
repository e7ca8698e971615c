import type { PhrasingContent } from 'mdast';
import { wordSet } from '../../../grammar/words.js';
import type { Reference } from '../../ast/doc.js';
import type { Range } from '../../ast/range.js';
import { link, LONGEST_URL } from './nodes.js';

const API_NAME = /^[A-Za-z_][\w$]*(?:(?:::|\.)[A-Za-z_][\w$]*)*$/;
/** What follows the last dot of a file's or a host's name, such as `fifo.vhd` or `example.org`. */
const FILE_AND_HOST_ENDINGS = wordSet(`v vh sv svh vhd vhdl md rst txt pdf htm html xml json yml yaml toml csv xls xlsx
  doc docx png jpg jpeg gif svg py tcl sh cpp xdc sdc zip com org net edu`);
const LONGEST_TARGET = 300;

/** The declaration that a link names, as `pkg::class.method`: without arguments, parameters or a macro's backtick. */
export function apiTarget(written: string): string | undefined {
  if (written.length > LONGEST_TARGET) return undefined;
  const target = API_NAME.test(written)
    ? written
    : written
        .replace(/\s*#\s*\([^()]*\)|\([^()]*\)$/g, '')
        .replace(/^[`#]/, '')
        .replace('#', '.');
  return API_NAME.test(target) && (target.includes('::') || !isFileOrHost(target)) ? target : undefined;
}

function isFileOrHost(name: string): boolean {
  const dot = name.lastIndexOf('.');
  return dot >= 0 && FILE_AND_HOST_ENDINGS.has(name.slice(dot + 1).toLowerCase());
}

/** Whether a name could not be an ordinary word. */
export function looksLikeCode(name: string): boolean {
  return /[_#(`]|::|\w\w\.\w|[a-z][A-Z]/.test(name);
}

/** A link to a declaration. */
export function reference(target: string, children: PhrasingContent[], range: Range): Reference {
  return { type: 'reference', target, children, range };
}

/** For syntax that takes an address or a declaration. A lone word counts as a relative address. */
export function linkOrReference(
  destination: string,
  children: PhrasingContent[],
  range: () => Range,
  title?: string,
): PhrasingContent[] {
  if (destination.length > LONGEST_URL) return children;
  // Morty, a documentation tool, names pages and anchors by kind and name.
  const page = /^(?:module|package|interface|type)\.(\w+)(?:\.html)?(?:#\w+\.(\w+))?$/.exec(destination);
  const named = page ? page.slice(1).filter(Boolean).join('.') : destination;
  const label = children.length === 1 ? children[0] : undefined;
  const isNamedByLabel = label?.type === 'inlineCode' && label.value.startsWith(named);
  const isApi = page || isNamedByLabel || (!/#|^[^:]*\(/.test(named) && looksLikeCode(named));
  const target = isApi ? apiTarget(named) : undefined;
  return target === undefined ? link(destination, children, title) : [reference(target, children, range())];
}
