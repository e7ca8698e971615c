import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { formatFolded, formatSummary } from '../../src/lint/index.js';
import { hdldoc } from '../support/cli.js';
import { lines, run } from './support.js';

const PLAIN = { env: { NO_COLOR: '1' } };

describe('chosen files', () => {
  const TEXTS = {
    'rtl/top.sv': lines('module top; leaf u (.b(1));', '`include "wires.svh"', 'endmodule'),
    'rtl/wires.svh': 'wire spare;',
    'rtl2/leaf.sv': 'module leaf (input a); endmodule',
  };
  const codes = (files: string[], requireDocs?: string[]) =>
    run(TEXTS, { files, requireDocs }).diagnostics.map(({ path, code }) => `${path} ${code}`);

  test.each(['rtl/top.sv', './rtl/top.sv', resolve('rtl/top.sv'), 'rtl', 'rtl/'])(
    '%s is checked against the rest',
    (path) => {
      expect(codes([path])).toEqual([
        'rtl/top.sv missing-doc',
        'rtl/top.sv missing-port',
        'rtl/top.sv unknown-connection',
      ]);
    },
  );

  test('only they count towards the coverage', () => {
    expect(run(TEXTS, { files: ['rtl2/leaf.sv'] }).coverage).toEqual({ documented: 0, total: 2 });
  });

  test('an included file is checked where it is included', () => {
    expect(codes(['rtl/wires.svh'], ['unit', 'signal'])).toEqual(['rtl/wires.svh missing-doc']);
  });

  test('a path outside the project is refused', () => {
    expect(() => codes(['rtl/tpo.sv'])).toThrow("Cannot check 'rtl/tpo.sv'");
  });

  test('--only chooses them', () => {
    expect(hdldoc('lint . --only rtl2', TEXTS, PLAIN).stdout).toMatch(/^(?:rtl2\/leaf.*\n){2}\n2 warnings/);
  });
});

test('a misspelt option gets a warning', () => {
  const texts = { 'm.v': 'module m; endmodule' };
  expect(run(texts, { minCoverge: 90 } as never).warnings).toEqual([expect.stringContaining("option 'minCoverge'")]);
  expect(run(texts, { minCoverage: 90 }).warnings).toEqual([]);
});

test('house tags of vl.toml and of the command line add up', () => {
  const files = {
    'm.v': '//! M.\n//! @req R1\n//! @asil B\n//! @rq R2\nmodule m; endmodule',
    'vl.toml': '[hdldoc]\nknown_tags = ["req"]',
  };
  const { stdout } = hdldoc('lint m.v --rule unknown-tag=on --known-tags @asil', files, PLAIN);
  expect(stdout.match(/Unknown tag \S+/g)).toEqual(["Unknown tag '@rq'."]);
});

test.each([undefined, 'error', 'warning'] as const)(
  'at the level %s, prose in a switched-off branch stays a note',
  (level) => {
    const texts = { 'm.v': lines('//! M.', 'module m;', '`ifdef NEVER', '*** set a width ***', '`endif', 'endmodule') };
    const { diagnostics, passed } = run(texts, { rules: level ? { 'syntax-error': level } : {} });
    expect([diagnostics.map(({ severity }) => severity), passed]).toEqual([['info'], true]);
  },
);

describe('the report', () => {
  const TEXTS = {
    'm.sv': lines(
      'module wide #(N = 1) (input a, b, c, d); initial $display(ghost); endmodule',
      '//! Narrow.',
      'module narrow (input a); endmodule',
    ),
  };

  test('is folded by unit, and counts each rule', () => {
    expect(formatFolded(run(TEXTS)).split('\n')).toEqual([
      "m.sv:1:8: warning: Module 'wide' has no description for itself, 1 parameter (N) and 4 ports (a, b, c, ...). [missing-doc]",
      "m.sv:1:59: error: 'ghost' is not declared. [undeclared-identifier]",
      "m.sv:3:22: warning: Port 'a' of 'narrow' has no description. [missing-doc]",
      '',
      '  7  warning  missing-doc',
      '  1  error    undeclared-identifier',
      '',
      '1 error, 7 warnings. Documentation coverage: 12.5% (1 of 8).',
      '',
    ]);
  });

  test('is folded in a pipe only on request', () => {
    const count = (args: string) => hdldoc(args, TEXTS, PLAIN).stdout.match(/\[missing-doc]/g)?.length;
    expect([count('lint .'), count('lint . --fold')]).toEqual([7, 2]);
  });

  test('names a missing header once when it is folded', () => {
    const files = { 'a.v': '`include "gone.vh"', 'b.v': '`include "gone.vh"' };
    const { stdout } = hdldoc('lint . --fold', files, PLAIN);
    expect(stdout.match(/gone\.vh.*/g)).toEqual([expect.stringContaining('the first of 2 includes')]);
  });

  test('gives no share when nothing must be documented', () => {
    expect(formatSummary(run({ 'p.sv': 'package p; endpackage' }))).toBe(
      'No findings. There is nothing that must be documented.',
    );
  });
});
