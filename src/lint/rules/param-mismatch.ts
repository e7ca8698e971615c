import { toString } from 'mdast-util-to-string';
import type { Declaration, Doc, Range } from '../../index.js';
import type { Located, Project } from '../../project/index.js';
import { findInComments } from '../comment-places.js';
import type { Rule, RuleContext } from '../rule.js';
import { capitalized, describe } from '../wording.js';

const LIST_TITLES = ['parameters', 'arguments'];
const TAKES_ARGUMENTS = new Set(['function', 'task', 'procedure', 'macro', 'property', 'sequence']);
const TAKES_PARAMETERS = new Set(['module', 'interface', 'program', 'entity', 'component', 'class', 'checker']);

/** Reports `@param size` on a function whose argument is `length`. */
export const paramMismatch: Rule = {
  code: 'param-mismatch',
  summary: 'A @param tag, or a list of parameters, names no argument, port or parameter.',
  severity: 'warning',
  *check(context) {
    const keyOf = (name: string): string => (context.file.language === 'vhdl' ? name.toLowerCase() : name);
    for (const located of context.declarations) {
      const { doc, kind } = located.declaration;
      if (!doc) continue;
      const takesArguments = TAKES_ARGUMENTS.has(kind);
      const tagged = doc.tags.flatMap(
        ({ parameter, range }) => parameter?.split(',').map((name) => ({ name, range })) ?? [],
      );
      const described = takesArguments ? [...tagged, ...listed(doc, context)] : tagged;
      const owner = described.length > 0 ? ownerOf(located, context.project) : undefined;
      if (!owner || !context.isComplete(owner)) continue;
      const names = new Set(owner.declaration.children.filter(isDescribable).map(({ name }) => keyOf(name)));
      const expected = takesArguments ? 'argument' : 'port or parameter';
      for (const { name, range } of described) {
        if (names.has(keyOf(name))) continue;
        yield { message: `${capitalized(describe(owner.declaration))} has no ${expected} '${name}'.`, range };
      }
    }
  },
};

/** The entries of a `Parameters:` list, and `:param x:` fields. */
function* listed({ blocks, parts }: Doc, context: RuleContext): Generator<{ name: string; range: Range }> {
  const whole = parts[0].range;
  const rest = { start: whole.start.offset, end: whole.end.offset, path: whole.path };
  for (const [i, block] of blocks.entries()) {
    if (block.type !== 'defList') continue;
    const title = i > 0 ? toString(blocks[i - 1]).toLowerCase() : '';
    const isTitled = LIST_TITLES.includes(title.replace(/:$/, ''));
    for (const term of block.children.filter(({ type }) => type === 'defListTerm')) {
      const name = (isTitled ? /^([a-z_]\w*)$/i : /^param (\w+)$/).exec(toString(term))?.[1];
      if (name === undefined) continue;
      // A term is the next place where its name stands before a dash or colon.
      const range = findInComments(new RegExp(`\\b(${name})\\W? *[-:]`), rest, context);
      rest.start = range?.start.offset ?? rest.end;
      yield { name, range: range ?? whole };
    }
  }
}

/** The declaration whose names a comment describes. For an architecture that is its entity. */
function ownerOf(located: Located, project: Project): Located | undefined {
  const { declaration } = located;
  if (declaration.kind === 'architecture') return project.findUnit(declaration.of);
  return TAKES_ARGUMENTS.has(declaration.kind) || TAKES_PARAMETERS.has(declaration.kind) ? located : undefined;
}

/** A `localparam` is a parameter to its author. */
function isDescribable({ kind }: Declaration): boolean {
  return kind === 'argument' || kind === 'port' || kind === 'parameter' || kind === 'constant';
}
