import type { Range } from './range.js';

/** How much a diagnostic matters. */
export type Severity = 'error' | 'warning' | 'info';

/** Something that is wrong with a source, or worth knowing about it. */
export interface Diagnostic {
  /** Stable and kebab-case. */
  code: string;
  /** How much it matters. */
  severity: Severity;
  /** One or more whole sentences. Their wording may change between releases. */
  message: string;
  /** The text that it is about. */
  range: Range;
}

/** Every diagnostic that `parse` and `parseDoc` can give, with its severity outside `ifdef` branches. */
export const PARSE_DIAGNOSTICS = {
  'syntax-error': 'error',
  'unterminated-comment': 'error',
  'unterminated-string': 'error',
  'unbalanced-conditional': 'error',
  'merge-conflict': 'error',
  'limit-exceeded': 'error',
  'binary-file': 'error',
  'encoding-guessed': 'info',
  'encoding-invalid': 'warning',
  'bus-unclosed': 'warning',
  'bus-stray-tag': 'warning',
  'bus-invalid': 'warning',
  'wavedrom-invalid': 'warning',
  'state-machine-not-found': 'warning',
} as const satisfies Record<string, Severity>;

/** The code of a diagnostic that `parse` or `parseDoc` can give. */
export type ParseDiagnosticCode = keyof typeof PARSE_DIAGNOSTICS;
