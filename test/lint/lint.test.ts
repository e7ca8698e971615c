import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RULES, type Rule } from '../../src/lint/index.js';
import { findings, lines, run } from './support.js';

const TEXTS = { 'm.v': '//! M.\nmodule m (input a,\n input b);\n wire [;\nendmodule' };

test('the docs have each rule of the table, with its default', () => {
  const page = ['rules', 'diagnostics']
    .map((name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8'))
    .join('');
  const rows = [...page.matchAll(/^\| \[?`([a-z-]+)`\S* +\| (error|warning|info|off) +\|/gm)].map(([, ...row]) => row);
  expect(rows).toEqual(RULES.map(({ code, severity, enabled = true }) => [code, enabled ? severity : 'off']));
});

test('the demo design has no finding', () => {
  const { diagnostics } = run({}, {}, { root: 'corpus/demo', inputs: ['.'], config: undefined });
  expect(diagnostics).toEqual([]);
});

describe('settings', () => {
  test('levels reach the rules and the diagnostics of the parser', () => {
    const result = run(TEXTS, { rules: { 'syntax-error': 'off' } }, { lint: { rules: { 'missing-doc': 'info' } } });
    expect(result).toMatchObject({ counts: { error: 0, warning: 0, info: 2 }, passed: true });
  });

  test('the limit cuts the list, but not the verdict', () => {
    expect(run(TEXTS, { maxDiagnostics: 0 })).toMatchObject({ diagnostics: [], counts: { warning: 2 }, passed: false });
  });

  test('a wrong code or level is named', () => {
    expect(() => run(TEXTS, { rules: { constructor: 'on' } as never })).toThrow("There is no rule 'constructor'");
    expect(() => run(TEXTS, { rules: { 'missing-doc': 'loud' as never } })).toThrow(/must be one of .* not 'loud'/);
  });
});

test('a custom rule is set and turned off as any other', () => {
  const rule: Rule = {
    code: 'no-ports',
    summary: 'A port.',
    severity: 'error',
    check: ({ declarations }) =>
      declarations.flatMap(({ declaration: { kind, name, range } }) =>
        kind === 'port' ? { message: name, range } : [],
      ),
  };
  const texts = { 'm.v': 'module m (input a,\n input b); // hdldoc-disable-line no-ports\nendmodule' };
  const { diagnostics } = run(texts, { customRules: [rule], rules: { 'missing-doc': 'off', 'no-ports': 'info' } });
  expect(diagnostics).toMatchObject([{ path: 'm.v', code: 'no-ports', severity: 'info', message: 'a' }]);
  expect(() => run(texts, { customRules: [{ ...rule, code: 'missing-doc' }] })).toThrow('Two rules');
});

describe('comments that turn rules off', () => {
  const reported = (path: string, ...text: string[]) =>
    run({ [path]: lines(...text) }).diagnostics.map(({ range, code }) => `${range.start.line} ${code}`);

  test('for a line, the next line or a region', () => {
    const found = reported(
      'm.v',
      'module m ( // hdldoc-disable-line',
      '  input a, /* hdldoc-disable-line orphan-doc, missing-doc -- a spare pin */',
      '  input b, // hdldoc-disable-line orphan-doc',
      '  // hdldoc-disable-next-line missing-doc',
      '  input c,',
      '  input d,',
      '  // hdldoc-disable missing-doc',
      '  input e,',
      '  // hdldoc-enable',
      '  input f);',
      'endmodule',
    );
    expect(found).toEqual(['3 missing-doc', '6 missing-doc', '10 missing-doc']);
  });

  test('one rule can be on again inside a region for all', () => {
    const text = ['-- hdldoc-disable', 'entity e is port (', '-- hdldoc-enable missing-doc', 'a : ghost); end;'];
    expect(reported('e.vhd', ...text)).toEqual(['4 missing-doc']);
  });

  test('a misspelt one is reported', () => {
    expect(findings('invalid-directive', { 'm.v': '// hdldoc-disable-next\n// hdldoc-disable missing-docs' })).toEqual([
      expect.stringMatching(/^1:1 Expected .* not 'hdldoc-disable-next'/),
      expect.stringMatching(/^2:1 There is no rule 'missing-docs'/),
    ]);
  });
});
