import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loadProject } from '../../src/project/index.js';
import { syncDocuments } from '../../src/render/index.js';
import { hdldoc, scratch } from '../support/cli.js';

const FIFO = `module fifo #(parameter DEPTH = 16 /* Words held */) (
  output logic full, // Größe erreicht
  output logic empty
);
endmodule`;

const markdown = (words: string, body = '') => `<!-- hdldoc: ${words} -->\n${body}<!-- hdldoc: end -->\n`;
const rst = (words: string, body = '') => `.. hdldoc: ${words}\n${body}.. hdldoc: end\n`;

/** Syncs a document, and makes sure that it is then up to date. */
async function sync(name: string, content: string | Uint8Array, source = FIFO) {
  const folder = scratch({ [name]: content, 'fifo.sv': source });
  const project = loadProject({ inputs: ['fifo.sv'], root: folder });
  const { diagnostics, refused } = await syncDocuments(project, [name]);
  if (!refused) expect((await syncDocuments(project, [name], { check: true })).diagnostics).toEqual([]);
  const bytes = readFileSync(`${folder}/${name}`);
  const findings = diagnostics.map(({ range, message }) => `${range.start.line}: ${message}`);
  return { bytes, text: bytes.toString(), findings, refused, folder, project };
}

describe('a region', () => {
  it('gets headings one level below the heading above it', async () => {
    const { text } = await sync(
      'a.md',
      `## Own\n${markdown('fifo parameters ports')}${markdown('fifo ports generics')}`,
    );
    expect(text.match(/^#.*/gm)).toEqual(['## Own', '### Parameters', '### Ports', '### Ports', '### Parameters']);
  });

  it('has rubrics in reStructuredText, and keeps the indentation of its marker', async () => {
    const { text } = await sync('a.rst', '.. note::\n\n   .. hdldoc: fifo parameters ports\n   .. hdldoc: end\n');
    expect(text).toContain('\n\n   .. rubric:: Ports\n\n');
    expect(text).toContain('\n\n   .. list-table::\n');
  });

  it.each([
    [
      'UTF-8 with a mark and a broken byte',
      (text: string) => Buffer.concat([Buffer.from('\ufeffäö'), Buffer.of(0xff), Buffer.from(text)]),
      'utf-8',
    ],
    ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'), 'utf-16le'],
    ['big-endian UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), 'utf-16be'],
    ['Latin-1', (text: string) => Buffer.from(`Für größere Wörter und Bäume.${text}`, 'latin1'), 'latin1'],
  ])('leaves every other byte of %s', async (_, encode, encoding) => {
    const start = encode('a\n\rb\n\n<!-- hdldoc: fifo ports -->\r\n');
    const whole = encode('a\n\rb\n\n<!-- hdldoc: fifo ports -->\r\n<!-- hdldoc: end -->\nlast  ');
    const { bytes } = await sync('a.md', whole);
    expect(bytes.subarray(0, start.length)).toEqual(start);
    expect(bytes.subarray(start.length - whole.length)).toEqual(whole.subarray(start.length));
    expect(new TextDecoder(encoding).decode(bytes)).toContain('Größe erreicht |\r\n');
  });

  it.each([
    ['a.md', `~~~\n${markdown('absent')}~~~\n\n    <!-- hdldoc: end -->\n\nSay \`<!-- hdldoc: end -->\`.\n`],
    ['a.rst', 'So::\n\n   .. hdldoc: absent\n\n- .. code-block:: rst\n\n     .. hdldoc: end\n'],
  ])('is only text in the code of %s', async (name, content) => {
    expect(await sync(name, content)).toMatchObject({ text: content, findings: [] });
  });

  it.each([
    ['a.md', markdown],
    ['a.rst', rst],
  ])('cannot be ended by a comment, in %s', async (name, region) => {
    const ends = ['<!-- hdldoc: end -->', '', '.. hdldoc: end', ''];
    const comment = ['Text', '', ...ends, '````', '```', ...ends, '````'].map((line) => `//! ${line}\n`).join('');
    const { text, findings } = await sync(name, region('fifo description'), comment + FIFO);
    expect(findings).toEqual([]);
    expect(text.match(/hdldoc: end/g)?.length).toBeGreaterThanOrEqual(4);
  });

  it('stays as it is where only a heading has prose', async () => {
    const source =
      'module fifo;\n////////////\n// Counters\n// They count words.\n////////////\n\nint a = 0;\nint b = 0;\nendmodule';
    const { text } = await sync('a.md', markdown('fifo signals'), source);
    expect(text).toMatch(/\*\*Counters\*\*.* They count words. \|/);
    expect(text).not.toContain('Description');
  });

  it('is stale when its diagram is', async () => {
    const { folder, project, text } = await sync('a.md', markdown('fifo symbol'));
    expect(text).toContain('(a.md.images/fifo.symbol.svg)');
    writeFileSync(`${folder}/a.md.images/fifo.symbol.svg`, '<svg/>');
    const { diagnostics } = await syncDocuments(project, ['a.md'], { check: true });
    expect(diagnostics.map(({ code }) => code)).toEqual(['stale-region']);
  });
});

describe('a description that only the document has', () => {
  it('is kept as it is written, and gives way to that of the source', async () => {
    const table =
      '| Port | Meaning |\n|-|-|\n| full | Old |\n| `empty` | *See* [a\\|b](x.md) |\n| gone | Last words |\n';
    const { text, findings } = await sync('a.md', markdown('fifo parameters ports', table));
    expect(text).toMatch(/`empty` .* \*See\* \[a\\\|b\]\(x.md\) \|/);
    expect(text).not.toMatch(/Old|gone/);
    expect(findings).toEqual(["6: 'gone' is no longer in the source. Its row said: Last words"]);
  });

  it('is found under a title in another language, and beside several names', async () => {
    const table = '| Signal | Bedeutung |\n|-|-|\n| full, empty | Der Stand |\n';
    expect((await sync('a.md', markdown('fifo ports', table))).text).toMatch(/`empty` .* Der Stand \|/);
  });

  it('keeps its roles and paragraphs in reStructuredText', async () => {
    const table =
      '\n===== ===========\nName  Description\n===== ===========\nempty :ref:`idle`\n\n      More.\n===== ===========\n\n';
    expect((await sync('a.rst', rst('fifo ports', table))).text).toContain('- :ref:`idle`\n\n       More.\n');
  });

  it('stays with its own field where two types have one of that name', async () => {
    const types = (...names: string[]) =>
      `module fifo; ${names.map((name) => `typedef struct {logic v;} ${name};`).join('')} endmodule`;
    const { text } = await sync(
      'a.md',
      markdown('fifo types', '## `b_t`\n| Name | Description |\n|-|-|\n| `v` | Of b |\n'),
      types('a_t', 'b_t'),
    );
    expect(text.split('## `b_t`').map((half) => half.includes('Of b'))).toEqual([false, true]);
  });
});

describe('hdldoc sync', () => {
  it.each([
    ['<!-- hdldoc: fifo ports -->\n', 'This region has no end'],
    [`<!-- hdldoc: fifo -->\n${markdown('fifo')}`, 'This region has no end'],
    ['<!-- hdldoc: end -->\n', 'This is the end of a region that has no start'],
    ['<!-- hdldoc: fifo --><!-- hdldoc: end -->\n', 'A marker is one comment'],
    [markdown('fofi ports'), "The inputs have no unit named 'fofi'"],
    [markdown('fifo prots'), "There is no part 'prots'"],
    ['<!-- hdldoc-check: fifo ports -->\n', 'No pipe, grid, simple or list table'],
  ])('writes no document for %j', (bad, message) => {
    const files = { 'good.md': markdown('fifo ports'), 'bad.md': `\n${bad}`, 'fifo.sv': FIFO };
    const { status, stderr, read } = hdldoc('sync good.md bad.md fifo.sv', files);
    expect(stderr).toContain(`bad.md:2:1: error: ${message}`);
    expect([status, read('good.md'), read('bad.md')]).toEqual([2, files['good.md'], files['bad.md']]);
  });

  it('checks without writing, then writes through a link and keeps the mode', () => {
    const folder = scratch({ 'real.md': markdown('fifo ports'), 'fifo.sv': FIFO });
    symlinkSync('real.md', `${folder}/a.md`);
    chmodSync(`${folder}/real.md`, 0o640);
    const checked = hdldoc('sync --check a.md fifo.sv', folder);
    expect([checked.status, checked.read('a.md')]).toEqual([1, markdown('fifo ports')]);
    expect(checked.stderr).toMatch(/^a.md:1:1: .*\[stale-region\]/);
    expect(hdldoc('sync a.md fifo.sv', folder)).toMatchObject({ status: 0, stderr: 'Updated a.md\n' });
    expect(hdldoc('sync a.md fifo.sv', folder)).toMatchObject({ status: 0, stderr: '' });
    expect([lstatSync(`${folder}/a.md`).isSymbolicLink(), statSync(`${folder}/real.md`).mode & 0o777]).toEqual([
      true,
      0o640,
    ]);
    expect(readdirSync(folder).sort()).toEqual(['a.md', 'fifo.sv', 'real.md']);
  });
});
