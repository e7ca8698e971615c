import { addTo } from '../../collections.js';
import type { Declaration, SourceFile } from '../../index.js';
import { nearestFirst } from '../files/nearest.js';
import type { Located } from '../project.js';

/** A name as a file uses it. */
export interface UnitReference {
  name: string;
  /** Absent when the name comes from the settings or from a caller. */
  from?: SourceFile;
  /** The VHDL library that is written before the name. */
  library?: string;
  /** Without one, the libraries that `use` clauses make the name visible in. */
  visibleIn?: readonly string[];
}

/** What the index needs to know of a file. */
export interface FileFacts {
  /** Its VHDL library in lower case, if anything says so. */
  library: string | undefined;
  /** Whether it only fills gaps, as a `-y` file does. */
  isLibrary: boolean;
}

/** An escaped Verilog name is the same as the name without its backslash. */
function plainName(name: string): string {
  return name.startsWith('\\') && !name.endsWith('\\') ? name.slice(1).trimEnd() : name;
}

/** Chooses among the design units of one name. Keys are in lower case, because VHDL may ask for any of them. */
export class UnitIndex<T extends Declaration = Declaration> {
  private readonly byName = new Map<string, Located<T>[]>();

  constructor(private readonly factsOf: (file: SourceFile) => FileFacts) {}

  add(unit: Located<T>): void {
    addTo(this.byName, plainName(unit.declaration.name).toLowerCase(), unit);
  }

  /** Whether another active unit has the same name. */
  hasNamesakes({ declaration }: Located<T>): boolean {
    const all = this.byName.get(plainName(declaration.name).toLowerCase()) ?? [];
    return all.some(({ declaration: other }) => other !== declaration && !other.inactive);
  }

  /** All that the name can stand for as far as the languages say, and that no rule puts behind another. */
  candidates(reference: UnitReference, except?: Located): Located<T>[] {
    const { from } = reference;
    const name = plainName(reference.name);
    const named = this.byName.get(name.toLowerCase());
    if (!named) return [];
    const isVhdl = from?.language === 'vhdl';
    const answers = ({ declaration, file, ancestors }: Located): boolean =>
      declaration !== except?.declaration &&
      (ancestors.length === 0 || file === from) &&
      (isVhdl || file.language === 'vhdl' || plainName(declaration.name) === name);
    let all = this.inLibrary(named.filter(answers), reference);
    if (all.length < 2) return all;
    all = preferring(all, ({ declaration }) => !declaration.inactive);
    all = preferring(all, ({ file }) => file === from);
    all = preferring(all, ({ file }) => !this.factsOf(file).isLibrary);
    return from ? preferring(all, ({ file }) => (file.language === 'vhdl') === isVhdl) : all;
  }

  /** Among equals, the nearest by folder, and then the first. */
  static nearest<Found extends Located>(candidates: readonly Found[], from: SourceFile | undefined): Found | undefined {
    return from ? nearestFirst(from.path, candidates, ({ file }) => file.path)[0] : candidates[0];
  }

  find(reference: UnitReference): Located<T> | undefined {
    return UnitIndex.nearest(this.candidates(reference), reference.from);
  }

  /** A unit whose library nothing states may be in any. */
  private inLibrary(all: Located<T>[], { from, library, visibleIn = [] }: UnitReference): Located<T>[] {
    const libraryOf = ({ file }: Located): string | undefined => this.factsOf(file).library;
    const own = from && this.factsOf(from).library;
    const written = library?.toLowerCase();
    const wanted = written === 'work' ? own : written;
    if (wanted === undefined) {
      const visible = preferring(all, (unit) => visibleIn.some((one) => one === libraryOf(unit)));
      return preferring(visible, (unit) => libraryOf(unit) === own);
    }
    const inside = all.filter((unit) => libraryOf(unit) === wanted);
    return inside.length > 0 ? inside : all.filter((unit) => libraryOf(unit) === undefined);
  }
}

function preferring<T>(items: T[], isBetter: (item: T) => boolean): T[] {
  const better = items.filter(isBetter);
  return better.length > 0 ? better : items;
}
