import { setRole } from '../doc-comment.js';
import { sliceLine, type Line } from '../parsed-comment.js';
import { DEPTH, type GroupMark, type Heading } from './heading.js';

const NAME_COMMAND = /^\s*[@\\]name\s+(\S.*)/;
const BRACE_COMMAND = /^\s*[@\\]([{}])\s*|\s[@\\]([{}])$/;

/** Whether a line may hold `@name`, `@{` or `@}`. */
export function mayHoldGroupCommand({ text }: Line): boolean {
  return (text.includes('@') || text.includes('\\')) && (BRACE_COMMAND.test(text) || NAME_COMMAND.test(text));
}

/**
 * Moves Doxygen's group commands into `marks`, and returns the lines that are left for the declaration below. What
 * follows `@name` is the group's prose, up to a brace.
 */
export function takeGroupCommands(lines: Line[], marks: GroupMark[]): Line[] {
  let rest: Line[] = [];
  let heading: Heading | undefined;
  for (const whole of lines) {
    const brace = BRACE_COMMAND.exec(whole.text);
    const mark = brace && ((brace[1] ?? brace[2]) === '{' ? 'open' : 'close');
    const startsWithBrace = brace?.[1] !== undefined;
    const line = !brace
      ? whole
      : startsWithBrace
        ? sliceLine(whole, brace[0].length)
        : sliceLine(whole, 0, brace.index);
    const addMark = (): void => {
      if (!mark) return;
      marks.push(mark);
      setRole([whole], 'section');
      heading?.lines.push(whole);
      heading = undefined;
      rest = [];
    };
    if (startsWithBrace) addMark();
    const title = NAME_COMMAND.exec(line.text)?.[1];
    if (title !== undefined) {
      heading = { title, prose: [], lines: [line], depth: DEPTH.named };
      marks.push(heading);
      rest = [];
    } else if (heading) {
      heading.prose.push(line);
      heading.lines.push(line);
    } else rest.push(line);
    if (heading) setRole([line], 'section');
    if (!startsWithBrace) addMark();
  }
  return rest;
}
