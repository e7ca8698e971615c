import { wordSet } from '../../grammar/words.js';
import { isUnit, type OutlineNode } from '../outline/outline.js';
import type { CommentPosition } from './header/header-reader.js';
import type { Line } from './parsed-comment.js';
import type { Places } from './places.js';

/** A Natural Docs topic: its keyword line, and its body up to the next one. */
export interface Topic {
  /** A group is a heading over declarations; any other topic describes one. */
  isGroup: boolean;
  /** In lower case. */
  keyword: string;
  title: string;
  heading: Line;
  body: Line[];
}

const GROUP_KEYWORDS = wordSet('group section title topic');
const DECLARATION_KEYWORDS =
  wordSet(`class function task method constructor procedure variable var property member field
  type typedef enum struct constant const macro define module interface package entity program port parameter signal
  modport`);

/** "Function: get", "Function - get" or "Function -- NODOCS -- get". The groups are the keyword and the title. */
const TOPIC_LINE = /^\s*([a-z]+)(?::[ \t]+|(?<=function|task|class) ?- (?=\w+$)|\s*--\s*NODOCS\s*--\s*)(\S.*)/i;

/** Splits lines at their topic lines. `isTopic` can turn down one that is only prose, such as "Type: unsigned". */
export function splitTopics(
  lines: Line[],
  isTopic: (topic: Topic) => boolean,
): { before: Line[]; topics: Topic[] } | undefined {
  const topics: Topic[] = [];
  let before = lines;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    const mayStart =
      i === 0 || lines[i - 1].text === '' || lines[i - 1].ruler !== '' || lines[i - 1] === topics.at(-1)?.heading;
    const topic = mayStart ? topicAt(line) : undefined;
    if (topic && isTopic(topic)) {
      if (topics.length === 0) before = lines.slice(0, i);
      topics.push(topic);
    } else topics.at(-1)?.body.push(line);
  }
  return topics.length > 0 ? { before, topics } : undefined;
}

function topicAt(line: Line): Topic | undefined {
  const match =
    line.ruler === '' && (line.text.includes(':') || line.text.includes('-')) ? TOPIC_LINE.exec(line.text) : null;
  if (!match) return undefined;
  const keyword = match[1].toLowerCase();
  const isGroup = GROUP_KEYWORDS.has(keyword);
  return isGroup || DECLARATION_KEYWORDS.has(keyword)
    ? { isGroup, keyword, title: match[2], heading: line, body: [] }
    : undefined;
}

/** Whether a line that looks like a topic is one, as opposed to prose or a field of a header such as "Title: FIFO". */
export function isTopic(topic: Topic, { target, inHeader }: CommentPosition, places: Places): boolean {
  const { keyword, heading } = topic;
  const isSure = heading.text.includes('NODOCS');
  if (topic.isGroup) return keyword === 'group' || (!inHeader && (isSure || !target || !isUnit(target)));
  const name = topicName(topic);
  return isSure || (name !== undefined && places.named(name, heading.offset) !== undefined);
}

/** What a topic describes: the declaration of its name, else the one below if the name is only misspelt or outdated. */
export function topicTarget(topic: Topic, below: OutlineNode | undefined, places: Places): OutlineNode | undefined {
  const name = topicName(topic);
  const named = name === undefined ? undefined : places.named(name, topic.heading.offset);
  return named ?? (below && resembles(topic.title, below.name) ? below : undefined);
}

function resembles(title: string, name: string): boolean {
  const [written, declared] = [title, name.replace(/.*:/, '')].map((text) => text.toLowerCase().replace(/\W|_/g, ''));
  return declared.length > 2 && written.length > 2 && (written.includes(declared) || declared.includes(written));
}

/** `get` for "get", "pool::get()", "`get" and "get #(T)"; nothing for a title that is a phrase. */
function topicName({ title }: Topic): string | undefined {
  return /^`?(?:\w+(?:::|\.))*([\w$]+)\s*(?:#?\s*\(.*|\[.*|;)?$/.exec(title.slice(0, 300))?.[1];
}
