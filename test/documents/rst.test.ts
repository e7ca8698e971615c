import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseDoc } from '../../src/index.js';
import { loadProject } from '../../src/project/index.js';
import { renderDoc, renderUnit } from '../../src/render/index.js';
import { hdldoc, scratch } from '../support/cli.js';

const FILES = {
  'rtl/top.sv': '// Uses {@link fifo.full}.\nmodule top; fifo u_fifo (); endmodule',
  'rtl/fifo.sv': '`define DEPTH 4\nmodule fifo (output full); endmodule',
};

// scripts/check-manuals.sh has Sphinx itself read the demo and hostile.sv.
describe('a site for Sphinx', () => {
  it('has every page in a toctree, labels, and diagrams', () => {
    const { read } = hdldoc('site rtl --format rst --title Chip', FILES);
    expect(read('site/index.rst')).toMatch(/^Chip\n====\n\n.. toctree::\n {3}:maxdepth: 1\n\n {3}units\n/);
    expect(read('site/units.rst')).toContain('   units/fifo\n   units/top\n');
    expect(read('site/files.rst')).toContain('   files/fifo.sv\n');
    expect(read('site/units/fifo.rst')).toMatch(
      /^.. _hdl-fifo:\n[^]*.. image:: fifo.symbol.svg\n[^]*.. _hdl-fifo.port.full:\n/,
    );
    expect(read('site/units/top.rst')).toContain('Uses :ref:`fifo.full <hdl-fifo.port.full>`.');
    expect(read('site/conf.py')).toContain('project = "Chip"');
  });

  it("leaves someone else's conf.py", () => {
    const { status, read } = hdldoc('site rtl --format rst', { ...FILES, 'site/conf.py': 'ours' });
    expect([status, read('site/conf.py')]).toEqual([0, 'ours']);
  });

  it('keeps the text of comments as text', async () => {
    const source = readFileSync(new URL('hostile.sv', import.meta.url));
    const { stdout } = hdldoc('doc a.sv --markup markdown --format rst --only description', { 'a.sv': source });
    await expect(stdout).toMatchFileSnapshot('hostile.rst');
  });

  it('writes no line that docutils would refuse for its length', () => {
    const { stdout } = hdldoc('doc a.sv --format rst', {
      'a.sv': `${'//! many words\n'.repeat(2000)}module a; endmodule`,
    });
    expect(stdout.match(/words/g)).toHaveLength(2000);
    expect(Math.max(...stdout.split('\n').map(({ length }) => length))).toBeLessThan(10_000);
  });
});

it('is a format of renderUnit and renderDoc too', async () => {
  const project = loadProject({ inputs: ['rtl'], root: scratch(FILES) });
  const { text, files } = await renderUnit(project, project.findUnit('fifo').declaration, { format: 'rst' });
  expect(text).toMatch(/^.. _hdl-fifo:\n\nmodule ``fifo``\n=+\n/);
  expect([...files.keys()]).toEqual(['fifo.symbol.svg']);
  const doc = parseDoc('//! Feeds {@link fifo}.');
  expect(renderDoc(doc, { format: 'rst', referenceUrl: () => 'fifo.html' })).toBe('Feeds `fifo <fifo.html>`__.\n');
});
