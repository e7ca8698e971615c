import type { Convention } from '../ast/file.js';
import type { ParseOptions } from '../options.js';
import type { ParsedComment } from './parsed-comment.js';

/** The options, with what a convention fills in. */
export interface Rules {
  convention: Convention;
  marker: string;
  above: boolean;
  inline: boolean;
  maxEmptyLines: number;
  /** When the header's description goes to the first unit. */
  header: 'never' | 'always' | 'if-undocumented' | 'if-undocumented-and-labelled';
  /** Whether the comments above a unit reach it across directives. */
  crossesDirectives: boolean;
  /** Whether a comment that could be a description may be taken for a heading. */
  findsPlainHeadings: boolean;
  /** Whether a unit also takes the plain paragraphs above its nearest comment. */
  joinsParagraphs: boolean;
  /** Whether a comment can be documentation at all. */
  admits(comment: ParsedComment): boolean;
  /** Whether the options take comments of its style, marked or not. */
  admitsStyle(comment: ParsedComment): boolean;
}

/** The rules of a convention, with the options that override them. */
export function rulesFor(convention: Convention, options: ParseOptions): Rules {
  const isAuto = (options.preset ?? 'auto') === 'auto';
  const isMarked = convention === 'teroshdl';
  const { singleLine = true, multiLine = true, docBlock = true } = options;
  const admitsStyle = ({ style }: ParsedComment): boolean =>
    style === 'singleLine' ? singleLine : style === 'multiLine' ? multiLine : docBlock;
  return {
    convention,
    marker: markerOf(options),
    above: options.above ?? true,
    inline: options.inline ?? true,
    maxEmptyLines: options.maxEmptyLines ?? (isMarked ? Infinity : 1),
    header: headerRule(options.header, isAuto, isMarked),
    crossesDirectives: isMarked && options.header !== false,
    findsPlainHeadings: options.preset !== 'dvt' && options.above !== false,
    joinsParagraphs: isAuto && !isMarked && options.maxEmptyLines === undefined,
    admitsStyle,
    admits: (comment) =>
      admitsStyle(comment) && (!isMarked || comment.mark === 'marker' || (isAuto && comment.mark === 'doc')),
  };
}

function headerRule(option: boolean | undefined, isAuto: boolean, isMarked: boolean): Rules['header'] {
  if (option !== undefined) return option ? 'always' : 'never';
  if (!isAuto) return 'never';
  return isMarked ? 'if-undocumented-and-labelled' : 'if-undocumented';
}

/** The character that marks a comment as documentation. */
export function markerOf(options: ParseOptions): string {
  return options.marker ?? '!';
}
