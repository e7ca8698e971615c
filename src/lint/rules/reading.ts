import { PARSE_DIAGNOSTICS } from '../../index.js';
import { PROJECT_DIAGNOSTICS } from '../../project/index.js';
import type { Rule } from '../rule.js';

const SEVERITIES = { ...PARSE_DIAGNOSTICS, ...PROJECT_DIAGNOSTICS };

const SUMMARIES: Record<keyof typeof SEVERITIES, string> = {
  'syntax-error': 'A declaration could not be read.',
  'unterminated-comment': 'A block comment is never closed.',
  'unterminated-string': 'A string is not closed on its line.',
  'unbalanced-conditional': 'A conditional directive has no partner.',
  'merge-conflict': 'A merge conflict was left in the file.',
  'limit-exceeded': 'The source is larger, or nests deeper, than hdldoc reads.',
  'binary-file': 'A file is not text.',
  'encoding-guessed': 'A file is not UTF-8, and its encoding was guessed.',
  'encoding-invalid': 'A file has bytes that its encoding does not allow.',
  'bus-unclosed': 'A @virtualbus has no @end.',
  'bus-stray-tag': 'A tag of a bus stands outside one.',
  'bus-invalid': 'A @virtualbus is malformed.',
  'wavedrom-invalid': 'A WaveDrom diagram could not be read.',
  'state-machine-not-found': 'A region that is marked as a state machine holds none.',
  'unreadable-file': 'A file could not be read.',
  'include-not-found': 'An included file is on none of the include paths.',
  'include-cycle': 'A file includes itself.',
  'duplicate-unit': 'Two units or packages have the same name.',
  'hierarchy-truncated': 'The hierarchy is too large or too deep to list in full.',
};

/** The diagnostics of the parser and the loader. They are found before linting; these entries let settings reach them. */
export const READING_RULES: readonly Rule[] = (Object.keys(SEVERITIES) as (keyof typeof SEVERITIES)[]).map((code) => ({
  code,
  summary: SUMMARIES[code],
  severity: SEVERITIES[code],
  check: () => [],
}));
