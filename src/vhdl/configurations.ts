import type { Binding, BlockConfiguration, ComponentConfiguration } from '../outline/facts.js';
import type { OutlineNode } from '../outline/outline.js';
import { readClause } from './clauses.js';
import { foldName, type VhdlCursor } from './cursor.js';
import { readSelectedName, readUnitName } from './instances.js';
import { readParenthesized, recover, skipEnd, skipItem } from './skip.js';

const OPEN: Binding = { kind: 'open', library: undefined, name: '', architecture: undefined };

/** Reads what follows the `is` of a configuration, up to its `end`. */
export function readConfigurationBody(cursor: VhdlCursor, node: OutlineNode): void {
  for (;;) {
    if (cursor.at('use') && cursor.peek(2) === '.') readClause(cursor, (node.imports ??= []));
    else if (cursor.at('use') || cursor.at('attribute') || cursor.at('group')) skipItem(cursor);
    else break;
  }
  if (cursor.at('for')) node.configuration = readBlockConfiguration(cursor, node);
  node.details.architecture = node.configuration?.name;
}

/** Whether `for u1 :` or `for u1,` is at the cursor, and not a loop or the configuration of a block. */
export function atComponentConfiguration(cursor: VhdlCursor): boolean {
  return cursor.at('for') && (cursor.peek(2) === ':' || cursor.peek(2) === ',');
}

/** Reads `for u1 : ram use …;` in a declarative part, where its `end for;` is optional. */
export function readSpecification(cursor: VhdlCursor): ComponentConfiguration {
  const first = cursor.index;
  const specification = readBoundComponent(cursor);
  if (cursor.at('end') && cursor.peek() === 'for') skipEnd(cursor, 'for', first);
  specification.end = cursor.offset;
  return specification;
}

function readBlockConfiguration(cursor: VhdlCursor, owner: OutlineNode): BlockConfiguration {
  const first = cursor.advance();
  const name = readSelectedName(cursor).at(-1) ?? '';
  const index = readParenthesized(cursor);
  const blocks: BlockConfiguration[] = [];
  const components: ComponentConfiguration[] = [];
  cursor.nested(() => {
    for (;;) {
      if (cursor.at('use')) readClause(cursor, (owner.imports ??= []));
      else if (atComponentConfiguration(cursor)) components.push(readComponentConfiguration(cursor, owner));
      else if (cursor.at('for')) blocks.push(readBlockConfiguration(cursor, owner));
      else if (cursor.at('identifier') || cursor.at(';')) {
        cursor.expected("'for' or 'end for'");
        if (!cursor.accept(';')) recover(cursor, cursor.index);
      } else return;
    }
  });
  skipEndFor(cursor, first);
  return { name, index, blocks, components, start: cursor.tokens.starts[first], end: cursor.offset };
}

function readComponentConfiguration(cursor: VhdlCursor, owner: OutlineNode): ComponentConfiguration {
  const first = cursor.index;
  const configuration = readBoundComponent(cursor);
  if (cursor.at('for') && !atComponentConfiguration(cursor))
    configuration.block = readBlockConfiguration(cursor, owner);
  skipEndFor(cursor, first);
  configuration.end = cursor.offset;
  return configuration;
}

/** Reads `for labels : component`, and the binding with its maps if there is one. */
function readBoundComponent(cursor: VhdlCursor): ComponentConfiguration {
  const first = cursor.advance();
  const labels: string[] = [];
  do labels.push(foldName(cursor.image(cursor.advance())));
  while (cursor.accept(','));
  cursor.expect(':', first);
  const component = readSelectedName(cursor).at(-1) ?? '';
  let binding: Binding | undefined;
  if (cursor.accept('use')) binding = cursor.accept('open') ? OPEN : readUnitName(cursor);
  if (binding || cursor.at('generic') || cursor.at('port') || cursor.at(';')) skipItem(cursor, first);
  while (cursor.at('use') && cursor.image(cursor.index + 1).toLowerCase() === 'vunit') skipItem(cursor);
  return { labels, component, binding, block: undefined, start: cursor.tokens.starts[first], end: cursor.offset };
}

function skipEndFor(cursor: VhdlCursor, first: number): void {
  if (cursor.peek() === 'for') skipEnd(cursor, 'for', first);
  else cursor.unbalanced("'end for' is missing.", first);
}
