import type { Line } from './parsed-comment.js';

/** A Natural Docs topic: its keyword line, and its body up to the next one. */
export interface Topic {
  /** A group is a heading over declarations; any other topic describes one. */
  isGroup: boolean;
  title: string;
  heading: Line;
  body: Line[];
}

const DECLARATIONS =
  'class|function|task|method|constructor|procedure|variable|var|property|member|field|type|typedef|enum|struct|constant|const|macro|define|module|interface|package|entity|program|port|parameter|signal|modport';
const HEADING = new RegExp(
  String.raw`^\s*(?:(${DECLARATIONS})|group|section|title|topic)(?::[ \t]+|(?<=function|task|class) ?- (?=\w+$)|\s*--\s*NODOCS\s*--\s*)(\S.*)`,
  'i',
);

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
    const match = mayStart && line.text.length > 5 && line.ruler === '' ? HEADING.exec(line.text) : null;
    const topic = match && { isGroup: match[1] === undefined, title: match[2], heading: line, body: [] };
    if (topic && isTopic(topic)) {
      if (topics.length === 0) before = lines.slice(0, i);
      topics.push(topic);
    } else topics.at(-1)?.body.push(line);
  }
  return topics.length > 0 ? { before, topics } : undefined;
}

/** `get` for "get", "pool::get()", "`get" and "get #(T)"; nothing for a title that is a phrase. */
export function topicName({ title }: Topic): string | undefined {
  return /^`?(?:\w+(?:::|\.))*([\w$]+)\s*(?:#?\s*\(.*|\[.*|;)?$/.exec(title.slice(0, 300))?.[1];
}

/** Whether its keyword is never the first word of a sentence about something else. */
export function isSurelyTopic({ heading, body }: Topic): boolean {
  return (
    heading.text.includes('NODOCS') ||
    (/^\s*(?:class|function|task|macro|variable):/i.test(heading.text) && body.some(({ text }) => text !== ''))
  );
}
