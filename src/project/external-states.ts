import type { SourceFile } from '../ast/file.js';
import { walk } from '../ast/walk.js';
import { addTo } from '../collections.js';
import { undeclaredStatesOf, type BuiltFile, type External } from '../fsm/index.js';
import type { Outline } from '../outline/outline.js';
import { foldName } from '../vhdl/cursor.js';
import type { Design } from './design/design.js';

/** The names by which a file that may hold a state machine could reach states in other files. */
interface WantedNames {
  /** The packages that it imports whole, then the other names that it selects from. */
  packages: string[];
  states: string[];
}

/** What other files can see of a declaration outside any unit. */
const SHARED_KINDS = new Set(['package', 'type', 'constant', 'parameter', 'macro', 'member']);

/** An outline never changes, and outlives an update of other files. */
const wantedByOutline = new WeakMap<Outline, WantedNames | undefined>();

/** The packages, and the types, constants and macros outside any unit, from which machines may take their states. */
export class ExternalStates {
  /** The outermost declarations, by each name in them. */
  private holders: Map<string, Required<External>[]> | undefined;

  constructor(
    private readonly files: readonly SourceFile[],
    private readonly design: Design,
  ) {}

  /**
   * What `addStateMachines` needs of other files: the packages that a file imports, then those that it names, then
   * whatever else declares one of its states. `includes` are the paths of the files that it includes.
   */
  externalsOf(built: BuiltFile & { file: SourceFile }, includes: readonly string[]): External[] {
    if (!wantedByOutline.has(built.outline)) wantedByOutline.set(built.outline, namesWantedBy(built));
    const wanted = wantedByOutline.get(built.outline);
    if (!wanted) return [];
    const { file } = built;
    const holders = (this.holders ??= this.findHolders());
    const elsewhere = (name: string): Required<External>[] =>
      holders.get(keyOf(name, file))?.filter(({ path }) => path !== file.path) ?? [];
    const chosen = new Set<External>();
    for (const name of wanted.packages) {
      const meant = this.design.packages.find({ name, from: file })?.declaration;
      const found = meant && elsewhere(name).find(({ declaration }) => declaration === meant);
      if (found) chosen.add(found);
    }
    for (const name of wanted.states) {
      const all = elsewhere(name);
      if (all.some((one) => chosen.has(one))) continue;
      // A name as common as IDLE is only taken from a file that this one includes, or from the only one that has it.
      const found = all.length === 1 ? all[0] : all.find(({ path }) => includes.includes(path));
      if (found) chosen.add(found);
    }
    return [...chosen];
  }

  private findHolders(): Map<string, Required<External>[]> {
    const holders = new Map<string, Required<External>[]>();
    for (const file of this.files) {
      for (const declaration of file.declarations) {
        const holder = { declaration, path: file.path };
        walk(declaration, ({ kind, name, inactive }) => {
          const isShared = SHARED_KINDS.has(kind) && !inactive;
          if (isShared) addTo(holders, keyOf(kind === 'macro' ? `\`${name}` : name, file), holder);
          return isShared;
        });
      }
    }
    return holders;
  }
}

/** VHDL and Verilog do not see each other's names. */
function keyOf(name: string, { language }: SourceFile): string {
  return language === 'vhdl' ? `vhdl ${foldName(name)}` : name;
}

function namesWantedBy(built: BuiltFile): WantedNames | undefined {
  const states = undeclaredStatesOf(built);
  if (!states) return undefined;
  const { kinds, starts, ends, count } = built.outline.tokens;
  const separator = built.file.language === 'vhdl' ? '.' : '::';
  const imported: string[] = [];
  const named: string[] = [];
  for (let i = 0; i < count; i++) {
    if (kinds[i + 1] !== separator || kinds[i] !== 'identifier') continue;
    const isWhole = kinds[i + 2] === '*' || kinds[i + 2] === 'all';
    (isWhole ? imported : named).push(built.source.text.slice(starts[i], ends[i]));
  }
  return { packages: [...new Set(imported.concat(named))], states: [...states] };
}
