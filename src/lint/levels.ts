import type { Severity } from '../index.js';
import type { DiagnosticSettings, LintSettings, Settings } from '../project/index.js';
import type { Rule } from './rule.js';
import { wrongSetting } from './wording.js';

/** The rule that each key of vl.toml's `[diagnostics]` switches. */
const SWITCHES = new Map<string, keyof DiagnosticSettings>([
  ['undeclared-identifier', 'undeclaredIdentifiers'],
  ['unknown-connection', 'undeclaredIdentifiers'],
  ['unconnected-port', 'unconnectedPorts'],
  ['missing-port', 'missingPorts'],
  ['missing-parameter', 'missingParameters'],
  ['unassigned-parameter', 'unassignedParameters'],
]);

/** The severities come first, from the highest down. */
const LEVELS = ['error', 'warning', 'info', 'on', 'off'];

/** Whether one severity is milder than another. */
export function isBelow(severity: Severity, other: Severity): boolean {
  return LEVELS.indexOf(severity) > LEVELS.indexOf(other);
}

/** The rules that run, each with its severity. A level for one rule wins over `[diagnostics]`. */
export function activeRules(
  rules: readonly Rule[],
  levels: LintSettings['rules'],
  settings: Settings,
): Map<Rule, Severity> {
  const given = new Map(Object.entries(levels ?? {}));
  checkLevels(rules, given, settings);
  const active = new Map<Rule, Severity>();
  for (const rule of rules) {
    const key = SWITCHES.get(rule.code);
    const isOnByDefault = key ? settings.diagnostics[key] : rule.enabled !== false;
    const level = given.get(rule.code) ?? (isOnByDefault ? 'on' : 'off');
    if (level !== 'off') active.set(rule, level === 'on' ? rule.severity : level);
  }
  return active;
}

function checkLevels(rules: readonly Rule[], levels: ReadonlyMap<string, string>, settings: Settings): void {
  const codes = new Set<string>();
  for (const { code } of rules) {
    if (codes.has(code)) throw new TypeError(`Two rules have the code '${code}'.`);
    codes.add(code);
  }
  for (const [code, level] of levels) {
    if (!codes.has(code))
      throw wrongSetting(settings, code, `There is no rule '${code}'. The rules are ${[...codes].join(', ')}.`);
    if (!LEVELS.includes(level))
      throw wrongSetting(settings, code, `The level of '${code}' must be one of ${LEVELS.join(', ')}, not '${level}'.`);
  }
}
