import { cached } from '../../collections.js';
import { packagesNamedIn } from '../../outline/facts.js';
import type { Wanted } from '../files/library-search.js';
import type { ProjectMember } from '../trees/compilation.js';
import type { Reading } from '../trees/reading.js';
import { bindInstance } from './binding.js';
import { catalogueOf } from './catalogue.js';
import type { Design } from './design.js';

const packagesOf = cached(({ outline, source }: Reading) => packagesNamedIn(outline, source.text));

/** The units, interfaces and packages that a file names and that the design does not have. */
export function wantedBy({ file, input, reading }: ProjectMember, design: Design): Wanted[] {
  const { instances, binds, units, architectures } = catalogueOf(file);
  const inAnyCase = file.language === 'vhdl';
  const names = new Set<string>();
  for (const instance of instances) {
    const { inactive, of } = instance.declaration;
    if (!inactive) names.add(inAnyCase ? bindInstance(design, instance).name : of);
  }
  for (const { declaration } of [...binds, ...architectures]) if (!declaration.inactive) names.add(declaration.of);
  for (const { declaration } of units) {
    for (const port of declaration.children) {
      if (port.kind === 'port' && port.direction === 'interface') names.add(port.type.split('.', 1)[0]);
    }
  }
  if (reading.file === input) for (const name of packagesOf(reading)) names.add(name);
  return [...names].flatMap((name) => (name && !design.has({ name, from: file }) ? { name, inAnyCase } : []));
}
