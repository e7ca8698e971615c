import { wordSet } from '../../grammar/words.js';
import { isUnit, type OutlineNode } from '../outline/outline.js';
import { isText } from './decoration.js';
import type { CommentPosition } from './header/header-reader.js';
import type { Line } from './parsed-comment.js';
import type { Places } from './places.js';
import { withoutScope } from './words.js';

/** A Natural Docs topic: its keyword line, and its body up to the next one. */
export interface Topic {
  /** A group is a heading over declarations; any other topic describes one. */
  isGroup: boolean;
  title: string;
  heading: Line;
  body: Line[];
  /** The declaration that its title names, if there is one. */
  named: OutlineNode | undefined;
}

const GROUP_KEYWORDS = wordSet('group section title topic');
const DECLARATION_KEYWORDS =
  wordSet(`class function task method constructor procedure variable var property member field
  type typedef enum struct constant const macro define module interface package entity program port parameter signal
  modport`);

/** "Function: get", "Function - get" or "Function -- NODOCS -- get". The groups are the keyword and the title. */
const TOPIC_LINE = /^\s*([a-z]+)(?::[ \t]+|(?<=function|task|class) ?- (?=\w+$)|\s*--\s*NODOCS\s*--\s*)(\S.*)/i;

/** Splits lines at their topic lines. Gives nothing if they have none. */
export function splitTopics(
  lines: Line[],
  position: CommentPosition,
  places: Places,
): { before: Line[]; topics: Topic[] } | undefined {
  const topics: Topic[] = [];
  let before = lines;
  let open: Topic | undefined;
  for (let i = 0; i < lines.length; i++) {
    const mayStart = i === 0 || !isText(lines[i - 1]) || lines[i - 1] === open?.heading;
    const topic = mayStart ? topicAt(lines[i], position, places) : undefined;
    if (topic) {
      if (!open) before = lines.slice(0, i);
      topics.push((open = topic));
    } else open?.body.push(lines[i]);
  }
  return open && { before, topics };
}

/** The topic that a line opens. Prose such as "Type: unsigned" and a header's "Title: FIFO" only look like one. */
function topicAt(heading: Line, { target, inHeader }: CommentPosition, places: Places): Topic | undefined {
  const { text, ruler, offset } = heading;
  const match = ruler === '' && (text.includes(':') || text.includes('-')) ? TOPIC_LINE.exec(text) : null;
  if (!match) return undefined;
  const keyword = match[1].toLowerCase();
  const title = match[2];
  const isSure = text.includes('NODOCS');
  if (GROUP_KEYWORDS.has(keyword)) {
    const isField = keyword !== 'group' && (inHeader || (!isSure && target !== undefined && isUnit(target)));
    return isField ? undefined : { isGroup: true, title, heading, body: [], named: undefined };
  }
  if (!DECLARATION_KEYWORDS.has(keyword)) return undefined;
  const name = nameInTitle(title);
  const named = name === undefined ? undefined : places.named(name, offset);
  return isSure || named ? { isGroup: false, title, heading, body: [], named } : undefined;
}

/** What a topic describes: the declaration of its name, else the one below if the name is only misspelt or outdated. */
export function topicTarget({ named, title }: Topic, below: OutlineNode | undefined): OutlineNode | undefined {
  return named ?? (below && resembles(title, below.name) ? below : undefined);
}

/** Whether one holds the other, apart from case and punctuation: "get_count" and `getCounter`. */
function resembles(title: string, name: string): boolean {
  const [written, declared] = [title, withoutScope(name)].map((text) => text.toLowerCase().replace(/\W|_/g, ''));
  return declared.length > 2 && written.length > 2 && (written.includes(declared) || declared.includes(written));
}

/** `get` for "get", "pool::get()", "`get" and "get #(T)"; nothing for a title that is a phrase. */
function nameInTitle(title: string): string | undefined {
  return /^`?(?:\w+(?:::|\.))*([\w$]+)\s*(?:#?\s*\(.*|\[.*|;)?$/.exec(title.slice(0, 300))?.[1];
}
