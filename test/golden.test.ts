import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import schema from '../schema/tree.schema.json' with { type: 'json' };
import { parse } from '../src/index.js';
import { goldenText } from './support/compact.js';
import { CORPUS, corpusFiles } from './support/corpus.js';
import { expectGolden } from './support/golden.js';

const validate = new Ajv({ allowUnionTypes: true }).compile(schema);

test.each(corpusFiles)('$path', ({ path, bytes }) => {
  const tree = parse(bytes, { path });
  expectGolden(`${CORPUS}${path}.json`, goldenText(tree));
  expect(validate(tree) || validate.errors).toBe(true);
});

test('the schema turns down a field that a kind does not have', () => {
  const tree = parse('module m; endmodule');
  expect(validate({ ...tree, declarations: [{ ...tree.declarations[0], direction: 'input' }] })).toBe(false);
});
