import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadProject } from '../../src/project/index.js';
import { writeSite } from '../../src/render/index.js';
import { scratch } from '../support/cli.js';
import { build } from './build.js';
import { deadLinks, elementsOf, filesIn, readPage } from './dead-links.js';

const MARKUP = `<x-mark/onload='1'></script>`;

const EVERYWHERE = `// Company: ${MARKUP}
// Revision: 1

//! ${MARKUP} [a](javascript:void(0)) ![${MARKUP}](https://example.org/a.png "${MARKUP}")
//! \`\`\`${MARKUP}
//! ${MARKUP}
//! \`\`\`
//! { signal: [{ name: "${MARKUP}", wave: "=", data: ["${MARKUP}"] }], head: { text: ["x-mark", { onload: "1" }, "x"] } }
//! @title ${MARKUP}
//! @author ${MARKUP}
module \\${MARKUP} #(parameter P = "${MARKUP}") (
  //! @virtualbus ${MARKUP} ${MARKUP}
  input \\${MARKUP} //! \\${MARKUP} \`${MARKUP}\` | ${MARKUP}
  //! @end
);
  // ---- ${MARKUP} ----
  function \\f${MARKUP} (); endfunction
  \\o${MARKUP} \\i${MARKUP} (.p(\\${MARKUP} ));
endmodule`;

test.each(['html', 'markdown'] as const)('source text stays text in %s', async (format) => {
  const options = { format, project: MARKUP, author: MARKUP, version: MARKUP, maintainer: `"${MARKUP}` };
  const { output, files, read } = await build({ 'a"b.sv': EVERYWHERE }, options);
  const pages = files.filter((path) => /\.(?:html|md|svg)$/.test(path));
  const elements = pages.flatMap((path) => elementsOf(readPage(join(output, path))));
  const addresses = elements.flatMap(({ attributes }) => [attributes.href ?? '', `src=${attributes.src}`]);
  expect(pages.map(read).join()).toContain('x-mark');
  expect(elements.filter(({ name, attributes }) => name.includes('x-mark') || 'onload' in attributes)).toEqual([]);
  expect(addresses.filter((address) => /^javascript:|^src=http/.test(address))).toEqual([]);
  expect(deadLinks(output)).toEqual([]);
  if (format === 'html') expect(read('assets/search-index.js')).not.toContain('<');
});

test('names stay in the folder, and differ on every disk', async () => {
  const names = [
    '\\../../up ',
    'Fifo',
    'fifo',
    'FIFO',
    '\\fifo-2 ',
    'con',
    'constructor',
    '__proto__',
    'x'.repeat(400),
  ];
  const { root, output, files } = await build({ 'a.v': names.map((name) => `module ${name}; endmodule`).join('\n') });
  const units = files.filter((path) => path.startsWith('units/')).map((path) => path.slice(6, -5));
  expect(units).toEqual(expect.arrayContaining(['Fifo', 'fifo-2', 'FIFO-3', '_fifo-2', 'con_', '__proto__']));
  expect(new Set(units.map((name) => name.toLowerCase())).size).toBe(names.length);
  expect(filesIn(root).filter((path) => !path.startsWith('site/'))).toEqual(['a.v']);
  expect(deadLinks(output)).toEqual([]);
});

test('a diagram that cannot be drawn costs only itself', async () => {
  const { read, warnings } = await build({ 'a.v': '//! Before.\n//! { reg: [{ bits: 1e9 }] }\nmodule m; endmodule' });
  expect(warnings).toMatchObject([{ code: 'diagram-failed', path: 'a.v', range: { start: { line: 2 } } }]);
  expect(read('units/m.html')).toMatch(/Before\..*<pre>.*1e9/s);
});

describe('files that comments name', () => {
  test('images and custom sections are included', async () => {
    const { read, warnings, output } = await build({
      'rtl/a.v': `//! Middle ![plan](../art/the%20plan.png)
        //! @custom_section_begin ../text/begin.md
        //! @custom_section_end end.md
        module m (input a); endmodule`,
      'art/the plan.png': 'pixels',
      'text/begin.md': '# Opening\n![detail](detail.svg) <x-mark>',
      'text/detail.svg': '<svg/>',
      'rtl/end.md': 'Closing *words*',
    });
    expect(warnings).toEqual([]);
    expect(read('images/the_plan.png')).toBe('pixels');
    expect(read('units/m.html')).toMatch(/Middle.*Opening<.*detail\.svg.*&lt;x-mark.*id="ports".*Closing <em>words/s);
    expect(deadLinks(output)).toEqual([]);
  });

  test('one that is missing, outside the project, behind a link or no image is a warning', async () => {
    const outer = scratch({
      'private.png': 'private',
      'private.md': 'private',
      'project/notes.txt': 'private',
      'project/a.v': `//! ![a](none.png) ![b](../private.png) ![c](link.png) ![d](notes.txt)
        //! @custom_section_begin ../private.md
        module m; endmodule`,
    });
    symlinkSync(join(outer, 'private.png'), join(outer, 'project/link.png'));
    const { warnings, files, read } = await build(join(outer, 'project'));
    expect(warnings.map(({ message }) => message)).toEqual([
      'The image "none.png" was not found.',
      'The image "../private.png" lies outside the project.',
      'The image "link.png" lies outside the project.',
      'The image "notes.txt" is not in a format that browsers show.',
      'The custom section "../private.md" lies outside the project.',
    ]);
    expect(files.filter((path) => /^private$|>private</.test(read(path)))).toEqual([]);
  });
});

describe('what is published', () => {
  const published = ({ files, read }: Awaited<ReturnType<typeof build>>) =>
    files.filter((path) => read(path).includes('PRIVATE'));

  test('a section is Markdown or reStructuredText, and neither it nor an image is hidden', async () => {
    const root = scratch({
      '.env': 'PRIVATE',
      '.notes.md': 'PRIVATE',
      '.git/notes.md': 'PRIVATE',
      '.cache/a.png': 'PRIVATE',
      'keys.txt': 'PRIVATE',
      'a.v': `//! ![a](.cache/a.png) ![b](keys.png)
        ${['.env', '.notes.md', '.git/notes.md', 'keys.txt', 'env.md', 'keys.md'].map((name) => `//! @custom_section_end ${name}`).join('\n')}
        module m; endmodule`,
    });
    for (const link of ['keys.png', 'keys.md']) symlinkSync('keys.txt', join(root, link));
    symlinkSync('.notes.md', join(root, 'env.md'));
    const site = await build(root);
    expect(site.warnings.map(({ message }) => message)).toEqual([
      'The image ".cache/a.png" is hidden, or lies in a hidden folder.',
      'The image "keys.png" is not in a format that browsers show.',
      'The custom section ".env" is hidden, or lies in a hidden folder.',
      'The custom section ".notes.md" is hidden, or lies in a hidden folder.',
      'The custom section ".git/notes.md" is hidden, or lies in a hidden folder.',
      'The custom section "keys.txt" is neither Markdown nor reStructuredText.',
      'The custom section "env.md" is hidden, or lies in a hidden folder.',
      'The custom section "keys.md" is neither Markdown nor reStructuredText.',
    ]);
    expect(published(site)).toEqual([]);
  });

  test('a project in a hidden folder keeps its images', async () => {
    const outer = scratch({ '.work/rtl/a.v': '//! ![a](../a.png)\nmodule m; endmodule', '.work/a.png': 'pixels' });
    expect((await build(join(outer, '.work'))).read('images/a.png')).toBe('pixels');
  });

  test('an included file gets a source page only if it is HDL', async () => {
    const outer = scratch({
      'keys.txt': 'token = PRIVATE',
      'shell.inc': 'export TOKEN=PRIVATE',
      'shared.svh': '`define SHARED 1',
      'project/.env': '# PRIVATE',
      'project/widths.h': '`define W 8',
      'project/wires.inc': 'wire a;',
      'project/a.v': `${['../keys.txt', '../shell.inc', '../shared.svh', '.env', 'widths.h', 'link.vh'].map((name) => `\`include "${name}"`).join('\n')}
        module m;\n\`include "wires.inc"\nendmodule`,
    });
    symlinkSync('../keys.txt', join(outer, 'project/link.vh'));
    const root = join(outer, 'project');
    const project = loadProject({ root, inputs: ['a.v'], config: false });
    const { files, warnings, output } = await writeSite(project);
    expect(files.filter((path) => path.startsWith('source/'))).toEqual(
      ['a.v', 'shared.svh', 'widths.h', 'wires.inc'].map((name) => `source/${name}.html`),
    );
    expect(warnings.map(({ path }) => path)).toEqual(expect.arrayContaining(['../shell.inc', '.env']));
    expect(new Set(warnings.map(({ code }) => code))).toEqual(new Set(['source-not-published']));
    expect(files.filter((path) => readFileSync(join(output, path), 'utf8').includes('PRIVATE'))).toEqual([]);
    expect(deadLinks(output)).toEqual([]);
  });
});
