import { indentOf } from '../../source/excerpt.js';
import { belongsToText, isText } from '../decoration.js';
import { sliceLine, type Line } from '../parsed-comment.js';
import { isTemplate, labelOf, type FieldLabel } from './labels.js';
import { findLicence } from './licence.js';
import { isDatedEntry, isHistoryEntry } from './notices.js';

/** A field of a header template. Its first line starts after the label. */
export interface TemplateField {
  label: FieldLabel;
  lines: Line[];
}

/** A header comment, taken apart into its licence, its fields and the rest. */
export interface HeaderPieces {
  licence: Line[];
  fields: TemplateField[];
  rest: Leftover[];
}

/** The lines between the fields and the licence. */
export interface Leftover {
  lines: Line[];
  /** What starts on the line under them. */
  below: 'licence' | 'field' | undefined;
}

/** Takes the licence and the fields out of a comment. `name` is that of the unit. */
export function takeApart(lines: readonly Line[], name: string): HeaderPieces {
  const labels = lines.map(labelOf);
  const inTemplate = isTemplate(lines, labels);
  const isLicence = findLicence(lines, (index) => labels[index]?.isSure === true, name);
  const parts: HeaderPieces = { licence: [], fields: [], rest: [] };
  let field: OpenField | undefined;
  let free: Leftover | undefined;
  lines.forEach((line, i) => {
    const label = labels[i];
    const above = lines[i - 1];
    const below = lines[i + 1];
    const isLicenceValue = field?.label.meaning === 'licence' && line.ruler === '' && field.takes(line, above, below);
    if (label && !isLicence[i] && startsField(label, field, inTemplate, isText(above), labels[i + 1])) {
      if (free) free.below = 'field';
      free = undefined;
      field = new OpenField(label, line);
      parts.fields.push({ label, lines: field.lines });
      // The label is part of the notice in "Copyright: Someone", but not in "License: MIT".
      if (label.meaning === 'licence') parts.licence.push(/^c/i.test(label.name) ? line : field.lines[0]);
    } else if (isLicence[i] || isLicenceValue || (line.text === '' && i > 0 && isLicence[i - 1])) {
      if (free) free.below = 'licence';
      parts.licence.push(line);
      if (field?.label.meaning !== 'licence') field = undefined;
      free = undefined;
    } else if (field?.takes(line, above, below)) field.add(line);
    else {
      field = undefined;
      if (!free) parts.rest.push((free = { lines: [], below: undefined }));
      free.lines.push(line);
    }
  });
  return parts;
}

/** Whether a label starts a field, as opposed to being part of the text or of the value above it. */
function startsField(
  label: FieldLabel,
  open: OpenField | undefined,
  inTemplate: boolean,
  followsText: boolean,
  nextLabel: FieldLabel | undefined,
): boolean {
  const hasSameColon = label.valueStart === open?.label.valueStart;
  const isRightAligned = hasSameColon && label.meaning !== undefined;
  if (open && label.indent > open.label.indent + 1 && !isRightAligned) return false;
  if (label.isSure) return true;
  if (!inTemplate) return false;
  if (open?.label.meaning === 'description') {
    // A description has labels of its own, such as "Note:", so only the layout can tell that it is over.
    const endsIt = label.meaning !== undefined && (!open.label.isSure || !open.hasText || /^to ?do$/i.test(label.name));
    const isPadded = hasSameColon && label.name.length !== open.label.name.length;
    return endsIt || isPadded || open.isHanging === true || (followsText && nextLabel?.isSure === true);
  }
  if (label.meaning !== undefined) return true;
  return label.name.split(' ').length <= 3 && ((open !== undefined && followsText) || nextLabel?.isSure === true);
}

/** A field whose value may run on over the next lines. */
class OpenField {
  readonly lines: Line[];
  hasText: boolean;
  /** Whether its further lines are indented under the value. */
  isHanging: boolean | undefined;
  private readonly startsEmpty: boolean;

  constructor(
    readonly label: FieldLabel,
    line: Line,
  ) {
    // A keyword of version control, as in `$Rev: 103 $`, has a closing mark.
    const end = line.text[label.indent] === '$' ? -1 : undefined;
    const value = line.text.slice(label.valueStart, end);
    this.lines = [sliceLine(line, label.valueStart + indentOf(value), end)];
    this.hasText = value !== '';
    this.startsEmpty = value === '';
  }

  takes(line: Line, above: Line, below: Line | undefined): boolean {
    const { meaning, indent } = this.label;
    if (line.ruler !== '') return !this.hasText || (meaning === 'description' && underlines(line, above, below));
    if (line.text === '' || meaning === 'description') return true;
    if (/^\s*[@\\](?!WAVEDROM)\w/.test(line.text)) return false;
    // A value that started beside its label ends at an empty line, unless it is a list of changes.
    const mayPause = this.startsEmpty || meaning === 'history';
    if (indentOf(line.text) > indent + 1) return above.text !== '' || mayPause;
    if (meaning === 'licence') return this.startsEmpty;
    if (above.text === '') return meaning === 'history' && (this.label.name === 'Log' || opensEntry(line.text.trim()));
    return meaning === 'history' || (this.startsEmpty && above.ruler === '');
  }

  add(line: Line): void {
    if (line.ruler !== '' && !this.hasText) return;
    if (line.text !== '') this.isHanging ??= indentOf(line.text) > this.label.indent + 3;
    this.hasText ||= line.text !== '';
    this.lines.push(line);
  }
}

function opensEntry(text: string): boolean {
  return isHistoryEntry(text) || isDatedEntry(text);
}

/** Whether a ruler underlines a heading inside a description, as opposed to ending the description. */
function underlines(ruler: Line, above: Line, below: Line | undefined): boolean {
  return belongsToText(ruler, above, below) && (ruler.text.length < 50 || ruler.text.length <= above.text.length + 2);
}

/** A field's value, with the lines under its first one moved to the margin. */
export function valueOf({ lines }: TemplateField): Line[] {
  if (lines.length === 1) return lines;
  const rest = lines.slice(1);
  const indent = rest.reduce((least, { text }) => (text === '' ? least : Math.min(least, indentOf(text))), Infinity);
  return lines.map((line, i) => (i === 0 || line.text === '' ? line : sliceLine(line, indent, undefined, line.ruler)));
}
