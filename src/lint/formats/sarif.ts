import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { LintResult } from '../lint.js';

/** What `formatSarif` takes. */
export interface SarifOptions {
  /** The folder that the paths are relative to: `project.root`. */
  root: string;
  /** The version of hdldoc to name. */
  version?: string;
}

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

/** The result as a SARIF 2.1.0 log, for code-scanning services and editors. */
export function formatSarif({ diagnostics, coverage, rules }: LintResult, { root, version }: SarifOptions): string {
  const indexes = new Map(rules.map(({ code }, index) => [code, index]));
  const descriptors = rules.map(({ code, summary, severity }) => ({
    id: code,
    shortDescription: { text: withLiteralBraces(summary) },
    fullDescription: { text: withLiteralBraces(summary) },
    help: { text: withLiteralBraces(`${summary} ${howToSilence(code)}`) },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const results = diagnostics.map(({ path, code, severity, message, range: { start, end } }) => {
    const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
    return {
      ruleId: code,
      ruleIndex: indexes.get(code),
      level: LEVELS[severity],
      message: { text: withLiteralBraces(message) },
      locations: [{ physicalLocation: { artifactLocation: locationOf(path), region } }],
    };
  });
  const run = {
    tool: { driver: { name: 'hdldoc', version, rules: descriptors } },
    originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(join(root, '/')).href } },
    columnKind: 'utf16CodeUnits',
    results,
    properties: { coverage },
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] })}\n`;
}

function howToSilence(code: string): string {
  return `To accept one finding, put the comment 'hdldoc-disable-line ${code}' on its line. '--rule ${code}=off' turns the rule off.`;
}

/** In every text of SARIF a single brace starts a placeholder, such as `{0}`. */
function withLiteralBraces(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}

function locationOf(path: string): { uri: string; uriBaseId?: string } {
  if (isAbsolute(path)) return { uri: pathToFileURL(path).href };
  return { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: 'SRCROOT' };
}
