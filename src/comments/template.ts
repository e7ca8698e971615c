import { indentOf } from '../source/excerpt.js';
import { belongsToText } from './decoration.js';
import { isKnown, labelOf, makeTemplate, type Label } from './labels.js';
import { markLicence } from './licence.js';
import { sliceLine, type Line } from './parsed-comment.js';

export interface Field {
  label: Label;
  lines: Line[];
}

/** A header comment taken apart. */
export interface Template {
  licence: Line[];
  fields: Field[];
  /** The value of the description field, when that has one. */
  description: Line[] | undefined;
  prose: Line[];
}

const HISTORY = /^rev|history|log$/i;
const FILE_NAME = /^\s*[\w./-]+\.(?:s?vh?|vhdl?)$/i;

/** Whether the lines hold several fields of a header template. */
export function isTemplate(lines: readonly Line[]): boolean {
  return makeTemplate(lines.map(labelOf), lines);
}

export function readTemplate(lines: readonly Line[]): Template {
  const labels = lines.map(labelOf);
  const inTemplate = makeTemplate(labels, lines);
  const isLicence = markLicence(lines, (index) => isKnown(labels[index]));
  const template: Template = { licence: [], fields: [], description: undefined, prose: [] };
  let open: OpenField | undefined;
  lines.forEach((line, i) => {
    const label = labels[i];
    if (
      label &&
      !isLicence[i] &&
      startsField(label, open, inTemplate, { line, above: lines[i - 1], nextLabel: labels[i + 1] })
    ) {
      if (!open && line.text[label.indent] === '$') dropCaption(template.prose);
      open = new OpenField(label, line, inTemplate);
      template.fields.push(open.field);
      if (/^(?:copyright|licen[sc]e)$/i.test(label.name))
        template.licence.push(open.isLicence ? open.field.lines[0] : line);
    } else if (isLicence[i] || (open?.isLicence && line.ruler === '' && open.takes(line, lines[i - 1], lines[i + 1]))) {
      template.licence.push(line);
      if (!open?.isLicence) open = undefined;
    } else if (open?.takes(line, lines[i - 1], lines[i + 1])) {
      if (line.ruler === '' || open.hasText) open.add(line);
    } else {
      open = undefined;
      if (line.text === '' && isLicence[i - 1]) template.licence.push(line);
      if (line.text === '' || !FILE_NAME.test(line.text)) template.prose.push(line);
    }
  });
  const filled = template.fields.filter((field) => field.lines.some(({ text }) => text !== ''));
  const described =
    filled.find(({ label }) => label.meaning === 'description') ??
    filled.find(({ label }) => label.meaning === 'weak description');
  template.description = described && valueLines(described.lines);
  return template;
}

/** A line that only announces the keywords of version control below it. */
function dropCaption(prose: Line[]): void {
  const last = prose.findLastIndex(({ text }) => text !== '');
  if (prose[last]?.text.endsWith(':')) prose.length = last;
}

function startsField(
  label: Label,
  open: OpenField | undefined,
  inTemplate: boolean,
  around: { line: Line; above?: Line; nextLabel?: Label },
): boolean {
  // Some templates align their labels on the right.
  const isRightAligned = label.valueStart === open?.label.valueStart && label.meaning !== 'unknown';
  if (open && label.indent > open.label.indent + 1 && !isRightAligned) return false;
  if (isKnown(label)) return true;
  if (!inTemplate) return false;
  const followsText = around.above !== undefined && around.above.text !== '' && around.above.ruler === '';
  if (open?.isDescription) {
    const endsIt = open.label.meaning === 'weak description' || /^to ?do$/i.test(label.name);
    if (endsIt && label.meaning === 'weak field') return true;
    const isAligned = label.valueStart === open.label.valueStart && label.name.length !== open.label.name.length;
    return isAligned || open.isHanging === true || (followsText && isKnown(around.nextLabel));
  }
  if (label.meaning !== 'unknown') return true;
  return label.name.split(' ').length <= 3 && ((open !== undefined && followsText) || isKnown(around.nextLabel));
}

/** A field whose value may run on over the next lines. */
class OpenField {
  readonly field: Field;
  readonly isDescription: boolean;
  readonly isLicence: boolean;
  hasText: boolean;
  /** Whether its further lines are indented under the value. */
  isHanging: boolean | undefined;
  private readonly startsEmpty: boolean;

  constructor(
    readonly label: Label,
    line: Line,
    inTemplate: boolean,
  ) {
    const end = line.text[label.indent] === '$' ? -1 : undefined;
    const value = line.text.slice(label.valueStart, end);
    this.field = { label, lines: [sliceLine(line, label.valueStart + indentOf(value), end)] };
    this.isDescription = label.meaning === 'description' || (inTemplate && label.meaning === 'weak description');
    this.isLicence = /^licen[sc]e$/i.test(label.name);
    this.hasText = value !== '';
    this.startsEmpty = value === '';
  }

  takes(line: Line, above: Line, below: Line | undefined): boolean {
    if (line.ruler !== '') return !this.hasText || (this.isDescription && underlines(line, above, below));
    if (line.text === '') return true;
    if (/^\s*[@\\](?!WAVEDROM)\w/.test(line.text) && !this.isDescription) return false;
    if (indentOf(line.text) > this.label.indent + 1) return true;
    if (this.isDescription) return true;
    return (
      (this.startsEmpty || HISTORY.test(this.label.name)) &&
      (above.text !== '' || this.isLicence) &&
      (above.ruler === '' || HISTORY.test(this.label.name) || this.isLicence)
    );
  }

  add(line: Line): void {
    if (line.text !== '') this.isHanging ??= indentOf(line.text) > this.label.indent + 3;
    this.hasText ||= line.text !== '';
    this.field.lines.push(line);
  }
}

function underlines(ruler: Line, above: Line, below: Line | undefined): boolean {
  return belongsToText(ruler, above, below) && (ruler.text.length < 50 || ruler.text.length <= above.text.length + 2);
}

/** A field's value with the lines under its first one moved to the margin. */
export function valueLines([first, ...rest]: readonly Line[]): Line[] {
  const indent = rest.reduce((least, { text }) => (text === '' ? least : Math.min(least, indentOf(text))), Infinity);
  return [first, ...rest.map((line) => (line.text === '' ? line : { ...sliceLine(line, indent), ruler: line.ruler }))];
}
