import { indentOf } from '../../source/excerpt.js';
import { isTagLine } from '../doc-comment.js';
import type { Line } from '../parsed-comment.js';
import { breaksOff, echoesName, hasHardwareWord, opensAsDescription } from './descriptions.js';
import { anyPhrase, anyWord, joined } from '../words.js';

/** Phrases that start a licence wherever they stand, because a description of hardware has no use for them. */
const LEGAL_PHRASES = anyPhrase(`licensed under, licensed to, licensed by, under the terms, subject to the terms,
  license version, license terms, license agreement, license file, license text, see license, see the license,
  copy of the license, under license, public license, hardware license, mit license, bsd license, isc license,
  gpl license, gplv, apache license, creative commons, permission is hereby, permission is granted, permission to use,
  permission to copy, written permission, written consent, free software, redistribut, rights reserved, above copyright,
  this copyright, copyright holder, copyright notice, copyright owner, copyright law, warranty, warranties,
  merchantability, no event shall, "as is", confidential and, confidential information, proprietary and,
  proprietary information, proprietary to, proprietary property, property of their, trade secret, public domain,
  file is part of, file is a part of, file may be used, unless required by, expressly prohibited, strictly prohibited,
  intellectual property laws, terms and conditions, non-commercial, legal notice, org/license, 许可证, 保留所有权利,
  未经许可, 未经作者, 版权所有, 盗版, ライセンス, лицензи, licencia, lizenz, rechte vorbehalten, droits réservés`);

/** Words that keep a licence going, though they could not start one. */
const LEGAL_WORDS = anyWord(`license licenses licensed licensor licensee licensing liable liability damages copyright
  copyrights copyrighted patent patents patented disclaimer disclaims endorse infringe infringement law laws legal
  commercial royalty trademark trademarks permission agreement confidential proprietary rights authorized unauthorized
  prohibited sell sold gpl lgpl`);

/** Words of terms of use that a description may have too. They count where nothing points to the design. */
const CONTRACT_WORDS = anyWord(`you your we our us please contact shall must may terms conditions copy copies
  distribute distributed distribution notice products customer responsibility risk`);

/** Every licence has one of these, and most other comments have none. */
const HINT = /copy(?:right|left)|licen|©|\(c\)|spdx|right|warrant|permi|confid|propriet|domain|free|part of|[^\0-~]/i;

/** A line of a header or a few, which are all licence or not at all. */
interface Stretch {
  /** The index of its first line. */
  start: number;
  lines: Line[];
  text: string;
  /** What parts it from the text above. */
  after: 'ruler' | 'empty line' | 'line end';
  /** A `notice` such as "Copyright 2030 Someone" is complete in itself. A `clause` is part of a longer text. */
  wording: 'notice' | 'clause' | undefined;
}

/**
 * Tells for each line whether it is licence text. A licence runs to the end of its block unless something plainly
 * different starts. `isField` tells the lines that open a field of a template, and `name` is that of the unit.
 */
export function findLicence(lines: readonly Line[], isField: (index: number) => boolean, name: string): boolean[] {
  const isLicence = new Array<boolean>(lines.length).fill(false);
  if (!lines.some(({ text }) => HINT.test(text))) return isLicence;
  const stretches = splitStretches(lines, isField);
  /** The wording of the licence that has gone on so far. */
  let open: Stretch['wording'];
  stretches.forEach((stretch, i) => {
    if (stretch.wording) open = stretch.wording;
    else if (open && !continuesLicence(stretch, open, name, () => clauseFollows(stretches, i))) open = undefined;
    if (open || headsLicence(stretch)) isLicence.fill(true, stretch.start, stretch.start + stretch.lines.length);
  });
  return isLicence;
}

/** Cuts at every line that ends a sentence, because a description may share a paragraph with a licence. */
function splitStretches(lines: readonly Line[], isField: (index: number) => boolean): Stretch[] {
  const isBreak = (i: number): boolean =>
    i === lines.length || lines[i].text === '' || lines[i].ruler !== '' || isTagLine(lines[i]) || isField(i);
  const stretches: Stretch[] = [];
  let after: Stretch['after'] = 'ruler';
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    if (isBreak(start)) {
      // A field or a tag ends a block as a ruler does.
      after = lines[start].text === '' && after !== 'ruler' ? 'empty line' : 'ruler';
      continue;
    }
    const first = lines[start];
    const opensNotice = isNotice(first.text);
    const isComplete = opensNotice && !breaksOff(first.text) && !isClause(first.text.replace(/rights reserved/i, ''));
    const goesOn = (i: number): boolean =>
      isComplete
        ? namesHolder(lines[i], first)
        : !endsSentence(lines[i - 1].text) &&
          !startsNotice(lines, i) &&
          !(i === start + 1 && isTitleOver(first.text, lines[i].text));
    while (!isBreak(end) && goesOn(end)) end++;
    const own = lines.slice(start, end);
    const text = joined(own);
    let wording: Stretch['wording'] = opensNotice ? 'notice' : undefined;
    if (!isComplete && isClause(text)) wording = 'clause';
    stretches.push({ start, lines: own, text, after, wording });
    after = 'line end';
  }
  return stretches;
}

const NOTICE_START = /^\W{0,4}(?:(?:portions )?copy ?(?:right|left)|SPDX\b|all rights? reserved|©|\(c\) *(?:by |\d))/i;
const NOTICE_INSIDE = /\bcopyright\s*(?:\(c\)|©|\d{4})|(?:\(c\)|©)\s*(?:copyright|\d{4})|版权|著作権/i;

/** "Copyright 2030 Someone", "(c) 2030 Someone", "(C) Someone, 2030" or an SPDX line. */
function isNotice(text: string): boolean {
  return NOTICE_START.test(text) || NOTICE_INSIDE.test(text) || /^\s*\([cC]\) [A-Z].*\b(?:19|20)\d\d\b/.test(text);
}

/** The word "copyright" also starts a line in the middle of a clause, but then in lower case or after a joining word. */
function startsNotice(lines: readonly Line[], index: number): boolean {
  const { text } = lines[index];
  return isNotice(text) && !/^\s*(?:copyright [a-z]|COPYRIGHT [A-Z])/.test(text) && !breaksOff(lines[index - 1].text);
}

/** "CRC generator" over "Released under the MIT licence": a line about the design that has no full stop to end it. */
function isTitleOver(text: string, below: string): boolean {
  return (
    text.length < 72 &&
    /^\s*(?:\(c\)|[A-Z][a-z])/.test(below) &&
    !breaksOff(text) &&
    !LEGAL_WORDS.test(text) &&
    hasHardwareWord(text)
  );
}

/** A further holder or an address, on the line under a notice. */
function namesHolder({ text }: Line, notice: Line): boolean {
  const isIndented = indentOf(text) >= indentOf(notice.text) + 4 || text.includes('\t\t');
  return !isNotice(text) && (isIndented || /^\s*(?:<?https?:|www\.|<?\S+@|(?:19|20)\d\d\b)/.test(text));
}

function isClause(text: string): boolean {
  // The phrases are in American spelling.
  const american = text.replace(/licence/gi, 'license');
  return LEGAL_PHRASES.test(american) || /\bunder [\w .-]{0,44}(?:license|gpl)/i.test(american);
}

/** A full stop ends a sentence, and so does a web address. */
function endsSentence(text: string): boolean {
  return /[.!。]["')]?$|^\W*(?:https?:\/\/|www\.)/.test(text.slice(text.lastIndexOf(' ') + 1));
}

/** A caption such as "DISCLAIMER" or "BSD 3-Clause License". */
function headsLicence({ lines, text }: Stretch): boolean {
  return lines.length === 1 && text.length < 50 && /(?:\blicen[cs](?:e|ing)|disclaimer|confidential)\W*$/i.test(text);
}

/** How many stretches `clauseFollows` looks ahead, which keeps a long header from taking quadratic time. */
const LOOK_AHEAD = 20;

/** Whether more of a licence follows in the same block. */
function clauseFollows(stretches: readonly Stretch[], index: number): boolean {
  for (let i = index + 1; i < Math.min(stretches.length, index + LOOK_AHEAD) && stretches[i].after !== 'ruler'; i++) {
    const { wording, text } = stretches[i];
    if (wording === 'clause' || (!wording && LEGAL_WORDS.test(text))) return true;
    if (wording && stretches[i].after !== 'line end') return false;
  }
  return false;
}

/** Whether text that could not start a licence is more of the one above it. `isInside` tells that more follows. */
function continuesLicence(
  stretch: Stretch,
  above: 'notice' | 'clause',
  name: string,
  isInside: () => boolean,
): boolean {
  const { text, after, lines } = stretch;
  const sharesParagraph = after === 'line end';
  if (LEGAL_WORDS.test(text)) return sharesParagraph || !opensAsDescription(text);
  if (after === 'ruler' || opensAsDescription(text)) return false;
  if (above === 'clause' && /^\W*https?:\S+$/.test(text)) return true;
  const isContract = CONTRACT_WORDS.test(text);
  const isUnrelated = (): boolean => !hasHardwareWord(text) && !echoesName(text, name);
  if (above === 'notice')
    return ((isContract && isUnrelated()) || (sharesParagraph && !hasHardwareWord(text))) && isInside();
  const isInList = /^(?:[-*]|\(?\w[.)])\s/.test(text) || (sharesParagraph && indentOf(lines[0].text) >= 4);
  if (isInList || (isContract && sharesParagraph)) return true;
  if (isInside()) return isContract || sharesParagraph || isUnrelated();
  if (/\b(?:you|your|shall|may (?:not|only))\b/i.test(text)) return !echoesName(text, name);
  // A title is plainly different, and so is a sentence about the design.
  return (sharesParagraph || endsSentence(text)) && isUnrelated();
}
