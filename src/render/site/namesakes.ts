import { posix } from 'node:path';
import type { Declaration } from '../../index.js';
import type { Located, Project } from '../../project/index.js';
import { groupBy } from '../diagrams/collections.js';
import { placeOf } from '../subject/subject.js';

/**
 * A few words for each declaration that shares its name with another, which tell it from the others: its package, its
 * VHDL library, the last steps of its folder, or else its file and line.
 */
export function tellNamesakesApart(project: Project, owners: readonly Located[]): Map<Declaration, string> {
  const origins = new Map<Declaration, string>();
  for (const namesakes of groupBy(owners, nameOf).values()) {
    if (namesakes.length === 1) continue;
    const places = namesakes.map(placeOf);
    const folders = places.map(({ path }) => posix.dirname(path).split('/'));
    const deepest = folders.reduce((most, steps) => Math.max(most, steps.length), 0);
    const attempts = [
      namesakes.map(({ ancestors }) => ancestors.map(({ name }) => name).join('::')),
      places.map(({ path }) => project.vhdlLibraryOf(path) ?? ''),
      ...Array.from({ length: deepest }, (_, more) => folders.map((steps) => `${steps.slice(-1 - more).join('/')}/`)),
      places.map(({ path }) => posix.basename(path)),
      places.map(({ path }) => path),
    ];
    const texts = attempts.find(areDistinct) ?? places.map(({ path, line }) => `${path}:${line}`);
    namesakes.forEach(({ declaration }, index) => origins.set(declaration, texts[index]));
  }
  return origins;
}

function nameOf({ declaration: { name }, file }: Located): string {
  return file.language === 'vhdl' ? name.toLowerCase() : name;
}

function areDistinct(texts: readonly string[]): boolean {
  return !texts.includes('') && new Set(texts).size === texts.length;
}
