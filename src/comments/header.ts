import type { HeaderField } from '../ast/file.js';
import { excerptText } from '../source/excerpt.js';
import { excerptOf } from './decoration.js';
import { hasText, isTagLine, setRole } from './doc-comment.js';
import type { Line } from './parsed-comment.js';
import { readTemplate, valueLines, type Template } from './template.js';

/** Remarks on the directive or clause below them, which vendor templates are full of. */
const ABOUT_PREAMBLE =
  /\b(?:includes?|imports?|librar(?:y|ies)|packages|timescale|headers?|macros|defines|directives?|nettype|guard)\b/i;

const BOILERPLATE =
  /^\s*(?:uncomment\b|turn off superfluous|(?:module|entity|architecture|package) (?:declaration|definition)$)/i;

/** Collects the comments that open a file. */
export class HeaderReader {
  readonly licences: Line[][] = [];
  readonly fields: HeaderField[] = [];
  private labelled: Line[] | undefined;
  private readonly prose: Line[][] = [];

  /** `next` tells what stands directly below the lines. */
  add(lines: Line[], next: 'directive' | 'other'): Template {
    const template = readTemplate(lines);
    setRole(lines, 'header');
    if (hasText(template.licence)) this.licences.push(template.licence);
    for (const field of template.fields)
      this.fields.push({ name: field.label.name, value: textOf([valueLines(field.lines)]) });
    this.labelled ??= template.description;
    const isRemark = next === 'directive' && isPlain(template) && this.isAboutPreamble(template.prose);
    if (isRemark) setRole(lines, 'note');
    else if (hasText(template.prose)) this.prose.push(template.prose);
    return template;
  }

  get isLabelled(): boolean {
    return this.labelled !== undefined;
  }

  get description(): Line[][] {
    return this.labelled ? [this.labelled] : this.prose;
  }

  get license(): string {
    return textOf(this.licences);
  }

  /** Once the file has a description, a short comment on a directive is not more of it. */
  private isAboutPreamble(lines: Line[]): boolean {
    const texts = lines.filter((line) => line.ruler === '' && line.text !== '').map(({ text }) => text);
    if (texts.length === 0 || texts.length > 3 || lines[0].comment.mark !== 'none') return false;
    return ABOUT_PREAMBLE.test(texts.join(' ')) || (texts.length === 1 && this.prose.length > 0);
  }
}

export function isPlain({ licence, fields }: Template): boolean {
  return licence.length === 0 && fields.length === 0;
}

/** What a header comment says about the unit: its description, and any tags beside that. */
export function describingLines({ description, prose }: Template): Line[] {
  const tags = description ? prose.filter(isTagLine) : [];
  if (!description || tags.length === 0) return description ?? prose;
  return [...description, { ...tags[0], text: '' }, ...tags];
}

/** What editors' templates put between the header and the unit. */
export function isBoilerplate(lines: readonly Line[]): boolean {
  const [first] = lines;
  return (
    first.comment.mark === 'none' && BOILERPLATE.test(first.text) && (lines.length === 1 || /comment/.test(first.text))
  );
}

function textOf(groups: readonly Line[][]): string {
  return groups.map((lines) => excerptText(excerptOf(lines))).join('\n\n');
}
