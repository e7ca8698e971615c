import type { Line } from './parsed-comment.js';

/** The name that opens a line of a header template. */
export interface Label {
  name: string;
  indent: number;
  valueStart: number;
  /** A `weak` name is also an ordinary word, and counts only among other fields. */
  meaning: 'description' | 'weak description' | 'field' | 'weak field' | 'unknown';
}

const LABEL = /^(\s*)(?:\*(?=\p{L}))?(\p{L}[\p{L}\d ./()&_-]{0,30}?)\s*(?:[:：](?![:/])|--\s*NODOCS\s*--)/u;
const MAY_HAVE_LABEL = /[:：]|NODOCS/;
const DESCRIPTION =
  /^(?:(?:(?:module|file|functional|short|brief|general|design|block) )?description|purpose|abstract|desc|功能描述|描述|功能)$/i;
/** Only in a template: elsewhere these start a sentence or a topic. */
const WEAK_DESCRIPTION = /^(?:function(?:ality)?|summary|overview|brief|synopsis|details)$/i;
const KNOWN =
  /^(?:(?:original |additional )?authors?(?:\(s\))?|company|organi[sz]ation|engineers?|designers?|contributors?|maintainers?|owner|creator|e-?mail|contact|website|(?:created?|creation|modified|modification|last (?:update|modified|change|edit)d?|updated?|written|designed|developed|revised)(?: (?:date|by|for|on|time))?|date(?: created| modified)?|file ?(?:name)?|(?:design(?: unit)?|module|project|entity|package|unit) ?name|module|entity|package|testbench|project|title|target devices?|tool versions?|platform|standard|language|version|revisions?(?: history)?|rev|(?:change|modification|version) ?(?:log|history)|history|dependencies|additional comments|copyright|licen[sc]e|作者|日期|版本|文件名|公司)$/i;
const WEAK_KNOWN =
  /^(?:name|notes?|comments?|limitations|errors|library|target|simulators?|status|to ?do|references?|device|tools?)$/i;
/** A heading needs no colon. */
const HEADING = /^(\s*)(description|purpose|cvs log|(?:cvs )?revision history)$/i;
/** `$Rev: 103 $`, as version control fills it in. */
const KEYWORD = /^(\s*)\$([A-Z][A-Za-z]+)(?::|(?=\$$))/;

export function labelOf({ text, ruler }: Line): Label | undefined {
  if (text.length < 3 || ruler !== '') return undefined;
  const keyword = text.endsWith('$') ? KEYWORD.exec(text) : null;
  const match =
    keyword ?? (MAY_HAVE_LABEL.test(text) ? LABEL.exec(text) : text.length < 30 ? HEADING.exec(text) : null);
  if (!match) return undefined;
  const [{ length: valueStart }, { length: indent }, name] = match;
  return { name, indent, valueStart, meaning: keyword ? 'field' : meaningOf(name) };
}

function meaningOf(name: string): Label['meaning'] {
  if (DESCRIPTION.test(name)) return 'description';
  if (KNOWN.test(name) || /history$|^cvs log$/i.test(name)) return 'field';
  if (WEAK_DESCRIPTION.test(name)) return 'weak description';
  return WEAK_KNOWN.test(name) ? 'weak field' : 'unknown';
}

export function isKnown(label: Label | undefined): boolean {
  return label?.meaning === 'field' || label?.meaning === 'description';
}

/** Whether the labels of some lines make them a header template. */
export function makeTemplate(labels: readonly (Label | undefined)[], lines: readonly Line[]): boolean {
  if (labels.filter(isKnown).length >= 2) return true;
  // A topic line has a name where this has a phrase.
  const hasPhrase = (label: Label | undefined, i: number): boolean =>
    label?.meaning === 'weak description' && /\w \w/.test(lines[i].text.slice(label.valueStart));
  return labels.some(hasPhrase) && labels.some((label) => isKnown(label) || label?.meaning === 'weak field');
}
