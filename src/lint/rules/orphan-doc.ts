import type { Comment } from '../../index.js';
import type { Rule, RuleContext } from '../rule.js';

const MESSAGE = 'This documentation comment belongs to no declaration. Move it to one, or make it a plain comment.';

/** Reports a `//!` comment above a statement, or at the end of a module. */
export const orphanDoc: Rule = {
  code: 'orphan-doc',
  summary: 'A comment is marked as documentation, but documents nothing.',
  severity: 'warning',
  *check(context) {
    const { preset, above, inline, singleLine, multiLine, docBlock } = context.project.settings.parse;
    // With a kind of comment switched off, it documents nothing on purpose.
    if (preset === 'dvt' || [above, inline, singleLine, multiLine, docBlock].includes(false)) return;
    const runs: Comment[][] = [];
    for (const comment of context.file.comments) {
      if (comment.role !== 'note' || markedText(comment, context) === undefined) continue;
      const previous = runs.at(-1)?.at(-1)?.range;
      const { start } = comment.range;
      if (previous?.end.line === start.line - 1 && previous.start.column === start.column) runs.at(-1)?.push(comment);
      else runs.push([comment]);
    }
    for (const run of runs) {
      if (!run.some((comment) => /[\p{L}\p{N}]/u.test(markedText(comment, context) ?? ''))) continue;
      yield { message: MESSAGE, range: { start: run[0].range.start, end: run[run.length - 1].range.end } };
    }
  },
};

/** What follows the marker, if there is one. */
function markedText({ raw }: Comment, { file, project }: RuleContext): string | undefined {
  const { marker = '!', preset = 'auto' } = project.settings.parse;
  const usesMarkers = file.convention === 'teroshdl';
  const isMarked = raw[2] === marker || (usesMarkers && preset === 'auto' && ['///', '/**'].includes(raw.slice(0, 3)));
  // A marker that is repeated, as in `//!!!` or `/****`, draws a line.
  if (!isMarked || raw[3] === raw[2]) return undefined;
  // Where nothing else is marked, `//!ready` is more likely code.
  return usesMarkers || /^[\s<]/.test(raw.slice(3, 4)) ? raw.slice(3) : undefined;
}
