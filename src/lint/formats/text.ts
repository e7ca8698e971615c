import { styleText } from 'node:util';
import type { ProjectDiagnostic } from '../../project/index.js';
import { percentOf } from '../coverage.js';
import type { LintResult } from '../lint.js';
import { counted } from '../wording.js';

/** What `formatText` and `formatFolded` take. */
export interface TextOptions {
  /** Colour the report for a terminal. Default: false. */
  colour?: boolean;
}

const STYLES = {
  error: 'red',
  warning: 'yellow',
  info: 'cyan',
  passed: 'green',
  strong: 'bold',
  faint: 'dim',
} as const;

/** One `path:line:column` line for each diagnostic, and a summary. */
export function formatText(result: LintResult, { colour = false }: TextOptions = {}): string {
  const lines = result.diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, { colour }));
  if (lines.length > 0) lines.push('');
  return `${[...lines, formatVerdict(result, { colour })].join('\n')}\n`;
}

/** The counts and the coverage, on one line. */
export function formatSummary({ diagnostics, counts, coverage, missedCoverage, known = 0 }: LintResult): string {
  const { error, warning, info } = counts;
  const parts = [
    error && counted(error, 'error'),
    warning && counted(warning, 'warning'),
    info && counted(info, 'note'),
  ];
  const hidden = error + warning + info - diagnostics.length;
  const notes = [hidden > 0 && `${hidden} not shown`, known > 0 && `${known} in the baseline`].filter(Boolean);
  const total = parts.filter(Boolean).join(', ') || (known > 0 ? 'No new findings' : 'No findings');
  const findings = notes.length > 0 ? `${total} (${notes.join(', ')})` : total;
  if (coverage.total === 0) return `${findings}. There is nothing that must be documented.`;
  // Rounded down, so that a miss never looks like the minimum.
  const percent = Math.floor(percentOf(coverage) * 10) / 10;
  const shortfall = missedCoverage === undefined ? '' : `, below the minimum of ${missedCoverage}%`;
  return `${findings}. Documentation coverage: ${percent}% (${coverage.documented} of ${coverage.total})${shortfall}.`;
}

/** One line in the form that compilers use, which editors can jump to. */
export function formatDiagnostic(diagnostic: ProjectDiagnostic, options: TextOptions): string {
  const { path, range, severity, message, code } = diagnostic;
  const place = paint('strong', `${printable(path)}:${range.start.line}:${range.start.column}:`, options);
  const level = paint(severity, `${severity}:`, options);
  return `${place} ${level} ${printable(message)} ${paint('faint', `[${code}]`, options)}`;
}

/** The summary, in green if the run passed. */
export function formatVerdict(result: LintResult, options: TextOptions): string {
  return paint(result.passed ? 'passed' : 'strong', formatSummary(result), options);
}

/** The text in the style of its role, if the options ask for colour. */
export function paint(role: keyof typeof STYLES, text: string, { colour }: TextOptions): string {
  return colour ? styleText(STYLES[role], text, { validateStream: false }) : text;
}

/** Text from a source must not break the line or steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
