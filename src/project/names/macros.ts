import { walk } from '../../index.js';
import { Expander, RunawayMacro } from '../../preprocess/macro-call.js';
import type { Definition, Scope } from '../../semantic/scope.js';
import { partitionPoint } from '../../source/span.js';
import { addTo } from '../group-by.js';
import { expandFully, type Preprocessed, type Step } from '../preprocess/preprocessed.js';
import type { Located, Project } from '../project.js';

/** The use of a macro that was not expanded for the tree, as a statement, type or value is not. */
interface MacroUse {
  step: Step;
  from: Preprocessed;
}

/** The include or macro use that holds an offset of a file. */
export function stepAt({ steps }: Preprocessed, offset: number): Step | undefined {
  const step: Step | undefined = steps[partitionPoint(steps.length, (i) => steps[i].directive.start <= offset) - 1];
  return step && offset < (step.call?.end ?? step.directive.end) ? step : undefined;
}

/** The macros of a project: where they are defined, and what those in a scope may declare. */
export class Macros {
  private readonly uses = new Map<Scope, MacroUse[]>();
  private readonly words = new Map<Scope, Set<string>>();
  private definitions: Map<string, Located[]> | undefined;

  constructor(private readonly project: Project) {}

  /** The definition whose name is at a place, or without a place the first active one of that name. */
  find(name: string, place?: Definition['place']): Located | undefined {
    const all = (this.definitions ??= this.findDefinitions()).get(name) ?? [];
    if (!place) return all.find(({ declaration }) => !declaration.inactive) ?? all.at(0);
    return all.find(
      ({ declaration: { nameRange }, file }) =>
        nameRange.start.offset === place.offset && (nameRange.path ?? file.path) === place.path,
    );
  }

  noteUse(scope: Scope, use: MacroUse): void {
    addTo(this.uses, scope, use);
  }

  /** Whether a macro in the scope expands to the name, or to an import. It is expanded only now. */
  mayDeclare(scope: Scope, name: string): boolean {
    const uses = this.uses.get(scope);
    if (!uses) return false;
    const words = this.words.get(scope) ?? wordsOf(uses);
    this.words.set(scope, words);
    return words.has(name) || words.has('import');
  }

  private findDefinitions(): Map<string, Located[]> {
    const definitions = new Map<string, Located[]>();
    for (const file of this.project.files) {
      walk(file, (declaration, ancestors) => {
        if (declaration.kind === 'macro')
          addTo(definitions, declaration.name, { declaration, file, ancestors: [...ancestors] });
      });
    }
    return definitions;
  }
}

function wordsOf(uses: readonly MacroUse[]): Set<string> {
  const words = new Set<string>();
  const seen = new Set<Preprocessed>();
  const add = ({ inner }: Step): void => {
    if (!inner || seen.has(inner)) return;
    seen.add(inner);
    const { code, text } = inner.lexed;
    for (let i = 0; i < code.count; i++) {
      if (code.kinds[i] === 'identifier' || code.kinds[i] === 'import')
        words.add(text.slice(code.starts[i], code.ends[i]));
    }
    inner.steps.forEach(add);
  };
  const expander = new Expander();
  for (const { step, from } of uses) {
    try {
      expandFully(step, from.lexed, expander);
    } catch (error) {
      if (!(error instanceof RunawayMacro)) throw error;
      // Nothing is known of what it declares, as with an import.
      words.add('import');
    }
    add(step);
  }
  return words;
}
