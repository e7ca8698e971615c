export type { Coverage } from './coverage.js';
export { formatSarif, type SarifOptions } from './formats/sarif.js';
export { formatFolded } from './formats/terminal.js';
export { formatSummary, formatText, type TextOptions } from './formats/text.js';
export { lint, writeBaseline, type LintResult } from './lint.js';
export type { LintOptions } from './options.js';
export type { Finding, Rule, RuleContext } from './rule.js';
export { RULES } from './rules/table.js';
