import { wordList } from '../../grammar/words.js';
import type { OutlineNode } from '../outline/outline.js';
import { foldName, type VhdlCursor } from './cursor.js';
import { readObjectDeclaration } from './objects.js';
import { skipItem } from './skip.js';

/** How many declarations after its type an encoding may come. */
const NEARBY = 32;

/** Reads `attribute name : type;`. A specification, `attribute name of …`, declares nothing. */
export function readAttribute(cursor: VhdlCursor, nodes: OutlineNode[]): void {
  if (cursor.peek(2) === ':') return readObjectDeclaration(cursor, nodes, 'attribute', cursor.advance());
  const first = cursor.index;
  skipItem(cursor);
  const [attribute, target, value] = [first + 1, first + 3, first + 7];
  if (cursor.kindAt(value) !== 'quoted' || !foldName(cursor.image(attribute)).endsWith('enum_encoding')) return;
  const name = foldName(cursor.image(target));
  const type = nodes.slice(-NEARBY).find((node) => foldName(node.name) === name);
  if (type) encodeMembers(type.children, cursor.image(value).slice(1, -1));
}

/** Gives the members of an enumeration their codes from `attribute enum_encoding of t : type is "01 10";`. */
function encodeMembers(members: readonly OutlineNode[], encoding: string): void {
  const codes = wordList(encoding);
  // The attribute may also name a style, such as "one-hot".
  const isBinary = codes[0] !== '' && [...codes[0]].every((digit) => digit === '0' || digit === '1');
  if (codes.length !== members.length || !isBinary) return;
  members.forEach((member, i) => (member.details.default = `"${codes[i]}"`));
}
