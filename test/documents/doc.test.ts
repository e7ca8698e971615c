import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hdldoc } from '../support/cli.js';

const FILES = {
  'fifo.sv': `//! Buffers words. ![Layout](layout.svg)
//! { signal: [{ name: "push_lane", wave: "010" }] }
module fifo #(parameter DEPTH = 16 /*! Words held */) (
  input  logic [7:0] data, //! Stored when a | b
  output logic       full  //! No room is left
);
endmodule`,
  'top.sv': `//! Holds a {@link fifo}.
//! { signal: [{ name: "other_lane", wave: "010" }] }
module top (input logic [7:0] data);
  fifo u_fifo (.data, .full());
endmodule`,
  'sizes.vhd': 'package Sizes is\n  constant WORD : integer := 32; -- Bits in a word\nend;',
  'layout.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
};

describe('hdldoc doc', () => {
  it('prints one part with no title and no anchors', () => {
    const { stdout, stderr } = hdldoc('doc fifo.sv --only ports', FILES);
    expect(stdout).toMatch(/^\| Name \| Direction \|/m);
    expect(stdout).toContain('Stored when a \\| b');
    expect(stdout).not.toMatch(/Words held|Buffers|#|<a /);
    expect(stderr).toBe('');
  });

  it('prints parts in the order that they are named', () => {
    const { stdout } = hdldoc('doc fifo.sv --only ports,generics --format rst', FILES);
    expect(stdout.match(/^.*(?=\n-+$)/gm)).toEqual(['Ports', 'Parameters']);
  });

  it('takes the only top, and says that it leaves out the diagrams', () => {
    const { stdout, stderr } = hdldoc('doc .', FILES);
    expect(stdout).toMatch(/^# module `top`/);
    expect(stdout).not.toContain('.svg');
    expect(stderr).toContain('Diagrams and images were left out');
  });

  it('embeds a symbol that was asked for', () => {
    expect(hdldoc('doc fifo.sv --only symbol', FILES).stdout).toMatch(/^!\[.*\]\(data:image\/svg\+xml;base64,/);
  });

  it('finds a package, in any letter case for VHDL', () => {
    expect(hdldoc('doc . --unit sizes --only constants', FILES).stdout).toContain('Bits in a word');
  });

  it('writes only the pictures that a file shows, beside it', () => {
    const { read, folder } = hdldoc('doc fifo.sv --only symbol -o out/fifo.rst', FILES);
    expect(read('out/fifo.rst')).toContain('.. image:: fifo.rst.images/fifo.symbol.svg');
    expect(readdirSync(`${folder}/out/fifo.rst.images`).sort()).toEqual(['.hdldoc-files.json', 'fifo.symbol.svg']);
  });

  it('writes several units as one HTML file, whose links all lead somewhere in it', () => {
    const { read, folder } = hdldoc('doc . --unit top --unit fifo -o both.html', FILES);
    const html = read('both.html');
    const ids = [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
    const targets = [...html.matchAll(/(?:href|src)="([^"]*)"/g)].map(([, url]) => url);
    expect(new Set(ids).size).toBe(ids.length);
    expect(targets).toContain('#fifo');
    expect(targets.filter((url) => !url.startsWith('data:') && !ids.includes(url.slice(1)))).toEqual([]);
    expect(html).toContain('src="data:image/svg+xml');
    expect(existsSync(`${folder}/both.html.images`)).toBe(false);
  });

  it.each([
    ['--only prots', "There is no part 'prots'"],
    ['--unit fofi', "There is no unit named 'fofi'"],
    ['-o fifo.sv', 'it is one of the sources'],
    ['--source-url https://example.org/{file}', 'with {path}'],
  ])('refuses %s', (flags, message) => {
    const { status, stderr, read } = hdldoc(`doc fifo.sv ${flags}`, FILES);
    expect([status, read('fifo.sv')]).toEqual([2, FILES['fifo.sv']]);
    expect(stderr).toContain(message);
  });
});

describe('--source-url', () => {
  const flags = '--source-url https://example.org/chip/{path}#L{line}';

  it.each([
    ['html', 'html'],
    ['markdown', 'md'],
    ['rst', 'rst'],
  ])('links names and files in %s', (format, extension) => {
    const { read, folder } = hdldoc(`site . --format ${format} ${flags}`, { 'my rtl/a.sv': '\nmodule a; endmodule' });
    expect(read(`site/units/a.${extension}`)).toContain('https://example.org/chip/my%20rtl/a.sv#L2');
    expect(read(`site/files.${extension}`)).toMatch(/https:\/\/example.org\/chip\/my%20rtl\/a.sv[^#]/);
    expect(existsSync(`${folder}/site/source`)).toBe(false);
  });
});
