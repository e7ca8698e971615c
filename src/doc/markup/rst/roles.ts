import type { PhrasingContent } from 'mdast';
import { wordSet } from '../../../../grammar/words.js';
import type { Range } from '../../../ast/range.js';
import { inlineMath } from '../formulas.js';
import { inlineCode, script, text } from '../nodes.js';
import { apiTarget, reference } from '../references.js';
import type { Targets } from './targets.js';

const LITERAL = wordSet('code literal samp file command program option envvar kbd regexp token');
const EMPHASIS = wordSet('emphasis dfn title-reference title t');
const NAMES_DECLARATION =
  wordSet(`ref any obj class func function meth method task procedure mod module entity interface package pkg
  type enum struct attr member var data const constant macro port signal param parameter generic`);
const NAMES_PAGE = wordSet('doc term numref download');

/** `label <destination>`, or only one of the two. */
export function splitLabel(content: string): { label: string; destination?: string } {
  const open = content.endsWith('>') ? content.lastIndexOf('<') : -1;
  if (open < 0 || (open > 0 && !/\s/.test(content[open - 1]))) return { label: content };
  const destination = content.slice(open + 1, -1).replace(/\s/g, '');
  return { label: content.slice(0, open).trimEnd() || destination, destination };
}

/** The domain of `:vhdl:entity:` makes no difference. An unknown role keeps its text. */
export function readRole(role: string, content: string, range: () => Range, targets: Targets): PhrasingContent[] {
  const name = role.slice(role.lastIndexOf(':') + 1).toLowerCase();
  if (LITERAL.has(name)) return [inlineCode(content)];
  if (name === 'math') return [inlineMath(content)];
  if (name === 'strong') return [{ type: 'strong', children: [text(content)] }];
  if (EMPHASIS.has(name)) return [{ type: 'emphasis', children: [text(content)] }];
  if (/^su[bp](?:script|erscript)?$/.test(name)) return script(name[2] === 'b' ? '_' : '^', [text(content)]);
  const { label, destination = label } = splitLabel(content);
  if (NAMES_PAGE.has(name)) return [text(label)];
  if (!NAMES_DECLARATION.has(name)) return [text(content)];
  const children = [text(label.replace(/^[~!]/, ''))];
  const target = targets.addressOf(destination) === undefined ? apiTarget(destination.replace(/^~/, '')) : undefined;
  if (target === undefined) return children;
  // In Sphinx this role names a label, which is often the name of a unit, but need not be.
  const mayBeLabel = name === 'ref' && !target.includes('::');
  return [{ ...reference(target, children, range()), ...(mayBeLabel && { tentative: true }) }];
}
