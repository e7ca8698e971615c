import { partitionPoint, type Comment, type Token } from '../../index.js';
import type { Rule, RuleContext } from '../rule.js';

const MESSAGE = 'This documentation comment belongs to no declaration. Move it to one, or make it a plain comment.';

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
    let code: Token[] | undefined;
    for (const run of runs) {
      if (!run.some((comment) => /[\p{L}\p{N}]/u.test(markedText(comment, context) ?? ''))) continue;
      code ??= context.project.tokensOf(context.file.path).filter(({ kind }) => kind !== 'comment');
      if (isAtExternUnit(run[0], code)) continue;
      yield { message: MESSAGE, range: { start: run[0].range.start, end: run[run.length - 1].range.end } };
    }
  },
};

/** The tree has an `extern module` only beside its module. Without that, a comment above or in it has no owner by right. */
function isAtExternUnit({ range }: Comment, code: readonly Token[]): boolean {
  let first = partitionPoint(code.length, (index) => code[index].start < range.start.offset);
  while (first > 0 && code[first - 1].text !== ';' && code[first]?.text !== 'extern') first--;
  return code[first]?.text === 'extern' && ['module', 'interface', 'program'].includes(code[first + 1]?.text);
}

/** What follows the marker, if there is one. */
function markedText({ raw }: Comment, { file, project }: RuleContext): string | undefined {
  const { marker = '!', preset = 'auto' } = project.settings.parse;
  const usesMarkers = file.convention === 'teroshdl';
  const isMarked = raw[2] === marker || (usesMarkers && preset === 'auto' && /^\/(?:\/\/|\*\*)/.test(raw));
  if (!isMarked || raw[3] === raw[2]) return undefined;
  // Where nothing else is marked, `//!ready` is more likely code.
  return usesMarkers || /^[\s<]/.test(raw.slice(3, 4)) ? raw.slice(3) : undefined;
}
