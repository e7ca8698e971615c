import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  ConfigurationError,
  loadProject,
  readSimulatorArguments,
  readVeridoc,
  readVlToml,
} from '../../src/project/index.js';
import { scratch } from '../support/cli.js';

const RUNS = { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) };

const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((chosen) => chosen.join(''));

test('the readers give a configuration or a ConfigurationError', () => {
  const root = scratch();
  const text = textOf(
    ...' \n\r"\'\\$=+#[]{}(),~*1',
    '//',
    '/*',
    '-f ',
    '-y ',
    'c',
    '+define+',
    '[vls]\n',
    'indent_size',
    'manifest',
    '__proto__',
  );
  const readers = [
    () => readSimulatorArguments(['-f', 'c'], { root }),
    () => readVlToml('c', { root }),
    () => readVeridoc('c', { root }),
  ];
  fc.assert(
    fc.property(text, fc.constantFrom(...readers), (content, read) => {
      writeFileSync(join(root, 'c'), content);
      try {
        expect(read()).toBeTypeOf('object');
      } catch (error) {
        expect(error).toBeInstanceOf(ConfigurationError);
      }
    }),
    RUNS,
  );
});

test('an update gives what a new load gives, and every comment keeps its place', () => {
  const text = textOf(
    ...[
      'module m;',
      'endmodule\n',
      'package p;',
      'endpackage\n',
      'class c; endclass\n',
      'localparam L = 1;',
      'm u ();',
      'wire w;',
      '// plain\n',
      '//! marked\n',
      '/*',
      '(',
      ')',
      '\n',
      '`include "a.vh"\n',
    ],
    ...[
      '`define A\n',
      '`undef A\n',
      '`ifdef A\n',
      '`else\n',
      '`endif\n',
      '`define W(n) wire n;\n',
      '`define W(n) reg n;\n',
      '`W(x /* c */)',
    ],
  );
  const load = (texts: Record<string, string>) => loadProject({ texts, inputs: ['m.v', 'n.v'], config: false });
  fc.assert(
    fc.property(fc.record({ 'm.v': text, 'n.v': text, 'a.vh': text }), fc.nat(), text, (texts, choice, changed) => {
      const project = load({ ...texts });
      const { path } = project.files[choice % project.files.length];
      const [before, beforeText] = [project.files, JSON.stringify(project.files)];
      project.update(path, changed);
      expect(JSON.stringify(before)).toBe(beforeText);
      const { files, hierarchy, diagnostics } = load({ ...texts, [path]: changed });
      expect([project.files, project.hierarchy, project.diagnostics]).toEqual([files, hierarchy, diagnostics]);
      for (const file of files) {
        const written = file.comments.map(({ range }) =>
          project.textOf(file.path)?.slice(range.start.offset, range.end.offset),
        );
        expect(written).toEqual(file.comments.map(({ raw }) => raw));
      }
    }),
    RUNS,
  );
});
