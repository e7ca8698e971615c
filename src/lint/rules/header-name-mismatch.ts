import { isKind, isUnit, languageOf } from '../../index.js';
import type { Comment, HeaderField, Range, SourceFile } from '../../index.js';
import { findInComments } from '../comment-places.js';
import type { Rule } from '../rule.js';

/** Labels are compared in lower case, without spaces and underscores, and with or without `name` at the end. */
const UNIT_LABELS = ['module', 'entity', 'interface', 'package', 'program', 'unit', 'designunit'];
const PLACEHOLDERS = ['todo', 'tbd', 'none', 'na', 'x', 'xx', 'xxx', 'xxxx'];

/** What a generator writes into a header. Its fields name its own templates, and nobody can mend them. */
const SIGNS_OF_A_GENERATOR = [
  'wizard:',
  'wizard-generated',
  'auto-generated',
  'automatically generated',
  'do not edit',
];

/** A name alone, or with its architecture or a remark as templates write them: `fifo - rtl`, `fifo (rtl)`. */
const NAME = /^([A-Za-z_][\w$.]*)(?:\s+-+\s.*|\s*\(.*)?$/;

/** Reports `// Module: fifo` above `module stack`. */
export const headerNameMismatch: Rule = {
  code: 'header-name-mismatch',
  summary: 'The file header names another unit or file.',
  severity: 'warning',
  *check(context) {
    const { file } = context;
    for (const field of file.header?.fields ?? []) {
      const name = NAME.exec(field.value.split('\n')[0].trim())?.[1];
      if (name === undefined || PLACEHOLDERS.includes(name.toLowerCase())) continue;
      const actual = contradiction(field, name, file);
      if (actual === undefined || isGenerated(file)) continue;
      const value = `(${name.replace(/[$.]/g, '\\$&')})`;
      const find = (pattern: string): Range | undefined =>
        findInComments(new RegExp(pattern), { start: 0, end: Infinity }, context);
      const range = find(`${field.name}\\W+${value}`) ?? find(value) ?? context.rangeOf(0, 0);
      yield { message: `The header says '${field.name}: ${name}', but ${actual}.`, range };
    }
  },
};

/** What is so instead, if a field of the header gives a wrong name: `the file declares 'stack'`. */
function contradiction(field: HeaderField, name: string, file: SourceFile): string | undefined {
  const label = field.name.toLowerCase().replace(/[ _]/g, '');
  const subject = label.replace(/name$/, '');
  if (subject === 'file') {
    const own = file.path.slice(file.path.lastIndexOf('/') + 1);
    const isSame = !languageOf(own) || !languageOf(name) || stemOf(own) === stemOf(name);
    return isSame ? undefined : `the file is '${own}'`;
  }
  if (!UNIT_LABELS.includes(subject) || (label === subject && isTitle(name))) return undefined;
  const units = file.declarations.flatMap((unit) => {
    if (unit.kind === 'architecture') return unit.of;
    return isUnit(unit) || isKind(unit, 'package', 'class', 'checker') ? unit.name : [];
  });
  const others = file.declarations.filter((unit) => isKind(unit, 'configuration', 'context')).map((unit) => unit.name);
  const parts = stemOf(name).split('.');
  const isNamed = (unit: string): boolean => parts.includes(unit.toLowerCase()) || unit.startsWith('`');
  return units.length === 0 || [...units, ...others].some(isNamed) ? undefined : `the file declares '${units[0]}'`;
}

/** Under a bare `Module:`, a word such as `Decoder` or `UART` is a title and no name. */
function isTitle(name: string): boolean {
  return /^[A-Z](?:[a-z.]*|[A-Z.]*)$/.test(name);
}

function isGenerated({ comments, declarations }: SourceFile): boolean {
  const codeStart = declarations.find(({ kind }) => kind !== 'macro')?.range.start.offset ?? Infinity;
  const isSign = ({ raw }: Comment): boolean => SIGNS_OF_A_GENERATOR.some((sign) => raw.toLowerCase().includes(sign));
  return comments.some((comment) => comment.range.start.offset < codeStart && isSign(comment));
}

function stemOf(name: string): string {
  return (languageOf(name) ? name.slice(0, name.lastIndexOf('.')) : name).toLowerCase();
}
