import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect } from 'vitest';

/** `npm run golden` runs the tests in this mode. */
export const REWRITING = import.meta.env.MODE === 'golden';

/** Unlike vitest's file snapshots, a golden file that is missing fails, where they would write it and pass. */
export function expectGolden(path, text) {
  if (REWRITING) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  expect(existsSync(path), `${path} is missing: run "npm run golden" and read it`).toBe(true);
  expect(text, path).toBe(readFileSync(path, 'utf8'));
}

/** Markup with one block or shape a line, and without the style rules that every picture repeats. */
export function markupLines(markup) {
  const starts = /(?=<(?:h\d|p|ul|ol|li|dl|dt|table|tr|pre|section|details|figure|svg|g|path|rect|polygon|text)[ >])/;
  const lines = markup.replace(/<style>.*?<\/style>/gs, '<style/>').split(starts);
  return `${lines.map((line) => line.trim()).join('\n')}\n`;
}

/** The part of a page that is its own: no navigation, and no pictures, which have golden files to themselves. */
export function pageLines(html) {
  return markupLines(/<main.*<\/main>/s.exec(html)[0].replace(/<svg.*?<\/svg>/gs, '<svg/>'));
}
