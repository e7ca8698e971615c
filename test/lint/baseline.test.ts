import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lint, writeBaseline } from '../../src/lint/index.js';
import { loadProject } from '../../src/project/index.js';
import { hdldoc, scratch } from '../support/cli.js';
import { lines } from './support.js';

/** The findings in `after` that a baseline of `before` does not know, as `line message`. */
function fresh(before: Record<string, string>, after: Record<string, string>) {
  const root = scratch();
  const load = (texts: Record<string, string>) => loadProject({ root, texts, config: false });
  expect(writeBaseline(load(before), 'known.json').passed).toBe(true);
  const { diagnostics } = lint(load(after), { baseline: 'known.json' });
  return diagnostics.map(({ range, message }) => `${range.start.line} ${message}`);
}

const body = (...statements: string[]) => ({ 'm.v': lines('module m; reg q;', ...statements, 'endmodule') });

test('a finding stays known when its line moves or is edited', () => {
  expect(fresh(body('initial q = ghost;'), body('', '', 'initial q = !ghost; // moved'))).toEqual([]);
});

test('of findings with the same message, the new one is reported', () => {
  expect(fresh(body('initial q = ghost;'), body('initial q = ~ghost;', '  initial q = ghost;'))).toEqual([
    "2 'ghost' is not declared.",
  ]);
});

test('a finding stays known when the code that its message points to changes', () => {
  const before = { 'a.v': 'module twin; endmodule', 'b.v': 'module twin; initial $display(raedy); endmodule' };
  const after = { 'a.v': `\n\n${before['a.v']}`, 'b.v': before['b.v'].replace(';', '; wire ready;') };
  expect(fresh(before, after)).toEqual([]);
});

test('the same finding in another file is new', () => {
  expect(fresh({ 'a.v': 'module a; endmodule' }, { 'b.v': 'module a; endmodule' })).toHaveLength(1);
});

test('the command writes all findings, with paths relative to the file, and reads them from any folder', () => {
  const files = { 'rtl/m.v': 'module m (input a); endmodule', 'vl.toml': '[hdldoc]\nbaseline = "ci/known.json"' };
  const { status, folder, read } = hdldoc('lint rtl --write-baseline ci/known.json --max-diagnostics 1', files);
  expect([status, JSON.parse(read('ci/known.json'))]).toMatchObject([
    0,
    { format: 'hdldoc-baseline', version: 1, findings: [{ path: '../rtl/m.v', code: 'missing-doc' }, {}] },
  ]);
  expect(hdldoc('lint m.v', join(folder, 'rtl'), { env: { NO_COLOR: '1' } })).toMatchObject({
    status: 0,
    stdout: 'No new findings (2 in the baseline). Documentation coverage: 0% (0 of 2).\n',
  });
  expect(hdldoc('lint rtl --no-baseline', folder).status).toBe(1);
});

test('another kind of file is not overwritten', () => {
  const files = { 'a.v': 'module a; endmodule', 'b.v': 'module b; endmodule' };
  const { status, stderr, read } = hdldoc('lint --write-baseline a.v b.v', files);
  expect([status, stderr, read('a.v')]).toEqual([2, expect.stringContaining('a.v exists'), files['a.v']]);
});

test.each([
  [undefined, 'there is no such file'],
  ['{"format": ', 'it is not JSON'],
  ['null', 'not written by --write-baseline'],
  ['{"format": "hdldoc-baseline", "version": 2}', 'it has version 2'],
  ['{"format": "hdldoc-baseline", "version": 1, "findings": [null]}', 'finding 1 lacks'],
])('the baseline %j is refused with its cause', (text, cause) => {
  const root = scratch();
  if (text) writeFileSync(join(root, 'known.json'), text);
  const project = loadProject({ root, texts: body(), config: false });
  expect(() => lint(project, { baseline: 'known.json' })).toThrow(new RegExp(`known\\.json: .*${cause}`));
});
