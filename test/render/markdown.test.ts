import { expect, test } from 'vitest';
import { build } from './build.js';

const markdown = (files: Record<string, string>) => build(files, { format: 'markdown' });

test('diagrams are files beside the page, and names link to the source in the repository', async () => {
  const { read, files } = await markdown({
    'rtl/a b.v': '//! { signal: [{ name: "go", wave: "01" }] }\nmodule m (input go); endmodule',
  });
  expect(files.filter((path) => !path.endsWith('.md'))).toEqual(['units/m.symbol.svg', 'units/m.wave.svg']);
  expect(read('units/m.md')).toMatch(/!\[.*\]\(m\.wave\.svg\)/);
  expect(read('units/m.md')).toContain('[`go`](../../rtl/a%20b.v#L2)');
  expect(read('units/m.wave.svg')).toMatch(/^<svg [^>]*xmlns=/);
});

test('a description of several blocks, and a value with a bar, stay in their cells', async () => {
  const { read } = await markdown({
    'a.v': `module m #(
      //! First line
      //! of a | b.
      //!
      //! - one
      //! - two
      //!
      //! \`\`\`
      //! x | y
      //! \`\`\`
      parameter P = 1 | 2
    ); endmodule`,
  });
  expect(read('units/m.md')).toContain('| `1 \\| 2 = 3` | First line of a \\| b.<br>• one<br>• two<br>`x \\| y` |\n');
});

test('hardware prose reads as it was written', async () => {
  const { read } = await markdown({ 'a.v': '//! rx_data_q holds $clog2 while cnt<max.\nmodule m; endmodule' });
  expect(read('units/m.md')).toContain('rx_data_q holds \\$clog2 while cnt&lt;max.');
});
