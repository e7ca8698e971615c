import { isTagLine } from './doc-comment.js';
import type { Line } from './parsed-comment.js';

/** A line that is complete in itself. */
const NOTICE =
  /^\W{0,4}(?:(?:\(c\)|©)\s*(?:copyright|\d{4})|copyright\b|copyleft\b|SPDX-|all rights reserved|portions copyright)|\bcopyright\s*(?:\(c\)|©|\d{4})|版权/i;

/** Phrases of licences, which a description of hardware has no use for. */
const LEGAL = new RegExp(
  [
    String.raw`licen[sc]ed (?:under|to|by)|(?:under|subject to) the (?:terms|[\w .-]{0,40}licen[sc]e)|licen[sc]e,? (?:version|terms|agreement|file|text)|(?:MIT|BSD|Apache|GPL|Public|Hardware|Commons|ISC|OHL)[\w .-]{0,12} licen[sc]e|see (?:the )?licen[sc]e|copy of the licen[sc]e`,
    String.raw`permission is hereby|permission to use|free software|redistribution|rights reserved|(?:above|this) copyright|copyright (?:holder|notice|owner|law)`,
    String.raw`warrant(?:y|ies)|merchantability|no event shall|"as is"|(?:confidential|proprietary) (?:and|information|to|property)|trade secret|public domain|this (?:source )?file (?:is part of|may be used)|unless required by|expressly prohibited|intellectual property laws|www\.(?:apache|gnu)\.org/licen`,
  ].join('|'),
  'i',
);

/** Enough to keep a licence going from one paragraph to the next. */
const LEGAL_WORD =
  /\b(?:licen[sc](?:es?|ed|or|ee)|liab(?:le|ility)|damages|copyright|patent|disclaimer|endorse|infring\w+|applicable laws?|redistribut\w+|critical applications)\b|\/licen[sc]e/i;

const ADDRESS = /^\s*<?(?:https?:\/\/|www\.)\S+$/;

const ANY_HINT =
  /copy(?:right|left)|licen[sc]|©|\(c\)|SPDX|rights|warrant|permission|confidential|proprietary|public domain|free software|is part of|版权/i;

/** For each line, whether it is licence text. A description may share a block, or even a paragraph, with a licence. */
export function markLicence(lines: readonly Line[], isField: (index: number) => boolean): boolean[] {
  const marks = new Array<boolean>(lines.length).fill(false);
  if (!lines.some(({ text }) => text.includes('opyright')) && !lines.some(({ text }) => ANY_HINT.test(text)))
    return marks;
  const isBreak = (line: Line, index: number): boolean =>
    line.text === '' || line.ruler !== '' || isTagLine(line) || isField(index);
  let follows = false;
  for (let start = 0, end: number; start < lines.length; start = end + 1) {
    for (end = start; end < lines.length && !isBreak(lines[end], end);) end++;
    if (end > start)
      follows = markParagraph(
        lines.slice(start, end).map(({ text }) => text),
        follows,
        marks,
        start,
      );
  }
  return marks;
}

/** Returns whether the paragraph ends as licence text. */
function markParagraph(texts: string[], followsLicence: boolean, marks: boolean[], base: number): boolean {
  let inLicence = followsLicence;
  for (let start = 0, end: number; start < texts.length; start = end + 1) {
    const isNotice = NOTICE.test(texts[start]);
    end = start;
    if (
      isNotice &&
      !/\b(?:and|the|of|under|is|are)$|,$/i.test(texts[start]) &&
      !LEGAL.test(texts[start].replace(/rights reserved/i, ''))
    ) {
      while (
        end + 1 < texts.length &&
        /^\s{6}|^\s*(?:https?:|www\.|<?\S+@)/.test(texts[end + 1]) &&
        !NOTICE.test(texts[end + 1])
      )
        end++;
    } else {
      while (end + 1 < texts.length && !endsSentence(texts[end], texts[end + 1])) end++;
    }
    const sentence = isNotice ? '' : joinLines(texts, start, end);
    const isLegal =
      isNotice ||
      (inLicence && (LEGAL_WORD.test(sentence) || (start > 0 && ADDRESS.test(sentence)))) ||
      namesProject(texts, start, end) ||
      LEGAL.test(sentence);
    if (isLegal) marks.fill(true, base + start, base + end + 1);
    // Plain sentences between legal ones are legal too.
    if (isLegal && marks[base]) marks.fill(true, marks.lastIndexOf(true, base + Math.max(0, start - 1)), base + start);
    inLicence = isLegal || (inLicence && start > 0);
  }
  return marks[base + texts.length - 1];
}

function joinLines(texts: string[], first: number, last: number): string {
  let joined = texts[first].trimStart();
  for (let i = first + 1; i <= last; i++) joined += ` ${texts[i].trimStart()}`;
  return joined;
}

/** A name and an address, directly above a copyright notice. */
function namesProject(texts: string[], start: number, end: number): boolean {
  return start === 0 && end === 0 && /https?:\/\/\S+$/.test(texts[0].slice(-200)) && NOTICE.test(texts[1] ?? '');
}

function endsSentence(text: string, next: string): boolean {
  return (
    /[.!]["')]?$|(?:https?:\/\/|www\.)\S+$/.test(text.slice(-200)) ||
    /^\W{0,4}(?:Copyright\b|COPYRIGHT (?:\(|\d)|SPDX-|\([cC]\)|©)/.test(next)
  );
}
