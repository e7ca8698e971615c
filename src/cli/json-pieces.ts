/**
 * Values with at most this many declarations, nodes or list items below them are written in one piece. A string of more
 * than 128 KB would get fresh memory of its own.
 */
const PIECE = 150;

/** The items of a long list are written this many at a time, because a netlist has millions. */
const BATCH = 4;

/** The fields of the result and of a file that can be long, apart from `children`. */
const LISTS = ['files', 'declarations', 'comments', 'hierarchy', 'diagnostics'];

/** What `JSON.stringify` gives, in pieces: the JSON of a large netlist is longer than a string may be. */
export function* jsonPieces(value: unknown, indent: string, margin = ''): Generator<string> {
  if (roomAfter(value, PIECE) >= 0) yield indented(JSON.stringify(value, null, indent), margin);
  else if (Array.isArray(value)) yield* listPieces(value, indent, margin);
  else {
    let separator = '{';
    for (const [key, item] of Object.entries(value as object)) {
      if (item === undefined) continue;
      yield `${separator}${newLine(indent, margin + indent)}"${key}":${indent ? ' ' : ''}`;
      yield* jsonPieces(item, indent, margin + indent);
      separator = ',';
    }
    yield `${newLine(indent, margin)}}`;
  }
}

function* listPieces(list: readonly unknown[], indent: string, margin: string): Generator<string> {
  for (let first = 0; first < list.length; first += BATCH) {
    const batch = list.slice(first, first + BATCH);
    if (roomAfter(batch, PIECE) >= 0) {
      const items = JSON.stringify(batch, null, indent).slice(1, -`${newLine(indent, '')}]`.length);
      yield first === 0 ? '[' : ',';
      yield indented(items, margin);
      continue;
    }
    for (const [index, item] of batch.entries()) {
      yield (first + index === 0 ? '[' : ',') + newLine(indent, margin + indent);
      yield* jsonPieces(item, indent, margin + indent);
    }
  }
  yield `${newLine(indent, margin)}]`;
}

function newLine(indent: string, margin: string): string {
  return indent ? `\n${margin}` : '';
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
