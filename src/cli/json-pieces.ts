/** Values with at most this many declarations, nodes or list items below them are written in one piece. */
const PIECE = 2000;

/** The fields of the result and of a file that can be long, apart from `children`. */
const LISTS = ['files', 'declarations', 'comments', 'hierarchy', 'diagnostics'];

/** What `JSON.stringify` gives, in pieces: the JSON of a large netlist is longer than a string may be. */
export function* jsonPieces(value: unknown, indent: string, margin = ''): Generator<string> {
  if (roomAfter(value, PIECE) >= 0) {
    yield indented(JSON.stringify(value, null, indent), margin);
    return;
  }
  const inner = margin + indent;
  const newLine = (at: string): string => (indent ? `\n${at}` : '');
  const isList = Array.isArray(value);
  let separator = isList ? '[' : '{';
  for (const [key, item] of isList ? value.entries() : Object.entries(value as object)) {
    yield separator + newLine(inner) + (isList ? '' : `"${key}":${indent ? ' ' : ''}`);
    yield* jsonPieces(item, indent, inner);
    separator = ',';
  }
  yield newLine(margin) + (isList ? ']' : '}');
}

function indented(text: string, margin: string): string {
  return margin === '' ? text : text.replaceAll('\n', `\n${margin}`);
}

/** What is left of `room` once the items of a value's long lists are taken off. The count stops when it is below zero. */
function roomAfter(value: unknown, room: number): number {
  if (typeof value !== 'object' || value === null) return room;
  if ('children' in value) return roomAfter(value.children, room);
  if ('range' in value) return room;
  const items: unknown[] = Array.isArray(value) ? value : LISTS.map((name) => value[name as keyof object]);
  room -= items.length;
  for (let i = 0; i < items.length && room >= 0; i++) room = roomAfter(items[i], room);
  return room;
}
