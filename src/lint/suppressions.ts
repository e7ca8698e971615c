import { partitionPoint, type Comment } from '../index.js';
import { addTo } from './collections.js';

/** A comment such as `// hdldoc-disable-line missing-doc -- a spare pin`. */
export interface Suppression {
  /** The whole comment. */
  comment: Comment;
  /** What follows `hdldoc-`. */
  action: string;
  /** Empty for all rules. */
  codes: string[];
}

/** What may follow `hdldoc-`. */
export const ACTIONS = ['disable', 'enable', 'disable-line', 'disable-next-line'];

const DIRECTIVE = /^(?:\/\/|--|\/\*)[\s!*/<-]*hdldoc-((?:dis|en)able[\w-]*)/;
const ALL = '*';

/** The comments that turn rules off or on, misspelt ones included. */
export function directivesIn(comments: readonly Comment[]): Suppression[] {
  return comments
    .filter(({ raw }) => raw.includes('hdldoc-'))
    .flatMap((comment) => {
      const match = DIRECTIVE.exec(comment.raw);
      if (!match) return [];
      const words = comment.raw
        .slice(match[0].length)
        .replace(/\*\/$/, '')
        .split(/[\s,:]+/)
        .filter(Boolean);
      const reason = words.findIndex((word) => !/^\w/.test(word));
      return { comment, action: match[1], codes: reason < 0 ? words : words.slice(0, reason) };
    });
}

/** Says on which lines of one file a rule is turned off. */
export class Suppressions {
  /** `12 missing-doc` for a rule that is turned off on line 12 alone. */
  private readonly lines = new Set<string>();
  /** For each code, and for all, the lines from which it is off or on again. */
  private readonly switches = new Map<string, { line: number; order: number; isOff: boolean }[]>();

  constructor(comments: readonly Comment[]) {
    directivesIn(comments).forEach(({ comment: { range }, action, codes }, order) => {
      for (const code of codes.length > 0 ? codes : [ALL]) {
        if (action === 'disable-line') this.lines.add(`${range.start.line} ${code}`);
        else if (action === 'disable-next-line') this.lines.add(`${range.end.line + 1} ${code}`);
        else if (ACTIONS.includes(action)) {
          const isOff = action === 'disable';
          addTo(this.switches, code, { line: isOff ? range.start.line : range.end.line + 1, order, isOff });
        }
      }
    });
  }

  /** Whether a rule is turned off on a line. */
  covers(code: string, line: number): boolean {
    if (this.lines.size + this.switches.size === 0) return false;
    if (this.lines.has(`${line} ${code}`) || this.lines.has(`${line} ${ALL}`)) return true;
    // The last switch above the line decides, whether it is for this rule or for all.
    const [own, all] = [code, ALL].map((key) => {
      const switches = this.switches.get(key) ?? [];
      const passed = partitionPoint(switches.length, (index) => switches[index].line <= line);
      return switches[passed - 1] ?? { order: -1, isOff: false };
    });
    return (own.order > all.order ? own : all).isOff;
  }
}
