import { expressionOfText } from '../../code/code.js';
import type { CodeRange } from '../../code/expression.js';
import { addTo, getOrMake } from '../../collections.js';
import { walk } from '../../index.js';
import type { Definition, Scope } from '../../semantic/scope.js';
import type { Located, Project } from '../project.js';

/** The names that some macros hold, or could paste together, under any of their definitions. */
interface MacroVocabulary {
  words: Set<string>;
  /** The fixed start and end of each pasted name. One is empty where an argument goes. */
  pastes: { start: string; end: string }[];
  /** The macros that they use in turn. */
  macros: Set<string>;
}

const PASTE = '``';
const NAME_PIECES = ['identifier', 'number', 'macro'];

/** The macros of a project: where they are defined, and what those in a scope may declare. */
export class Macros {
  private readonly uses = new Map<Scope, CodeRange[]>();
  private readonly vocabularies = new Map<Scope, MacroVocabulary>();
  private definitions: Map<string, Located[]> | undefined;

  constructor(private readonly project: Project) {}

  /** The definition whose name is at a place, or without a place the first active one of that name. */
  find(name: string, place?: Definition['place']): Located | undefined {
    const all = this.definitionsOf(name);
    if (!place) return all.find(({ declaration }) => !declaration.inactive) ?? all.at(0);
    return all.find(
      ({ declaration: { nameRange }, file }) =>
        nameRange.start.offset === place.offset && (nameRange.path ?? file.path) === place.path,
    );
  }

  /** `call` is a macro with its arguments that was not expanded for the tree: a statement, or one that is switched off. */
  noteUse(scope: Scope, call: CodeRange): void {
    addTo(this.uses, scope, call);
  }

  areUsedIn(scope: Scope): boolean {
    return this.uses.has(scope);
  }

  /** Whether a macro in the scope holds the name, is given it, could paste it together, or imports something. */
  mayDeclare(scope: Scope, name: string): boolean {
    const calls = this.uses.get(scope);
    if (!calls) return false;
    const { words, pastes } = getOrMake(this.vocabularies, scope, () => this.vocabularyOf(calls));
    const startsWithWord = (): boolean => [...words].some((word) => name.startsWith(word));
    const pastesIt = pastes.some(
      ({ start, end }) => name.startsWith(start) && name.endsWith(end) && (start + end !== '' || startsWithWord()),
    );
    return pastesIt || words.has(name) || words.has('import');
  }

  private vocabularyOf(calls: readonly CodeRange[]): MacroVocabulary {
    const vocabulary: MacroVocabulary = { words: new Set(), pastes: [], macros: new Set() };
    for (const call of calls) addWords(call, [], vocabulary);
    const settings = Object.entries(this.project.settings.defines);
    // The set visits the macros that are added to it meanwhile.
    for (const macro of vocabulary.macros) {
      for (const [heading, body] of settings)
        if (heading.split('(', 1)[0] === macro) addWords(expressionOfText(body, 'systemverilog'), [], vocabulary);
      for (const { declaration } of this.definitionsOf(macro)) {
        const body = expressionOfText(('default' in declaration && declaration.default) || '', 'systemverilog');
        const formals = declaration.children.map(({ name }) => name);
        addWords(body, formals, vocabulary);
      }
    }
    return vocabulary;
  }

  private definitionsOf(name: string): Located[] {
    return (this.definitions ??= this.findDefinitions()).get(name) ?? [];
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

/** Adds the names in some tokens. The `formals` of a macro stand for its arguments, and are no names themselves. */
function addWords({ code, first, last }: CodeRange, formals: readonly string[], vocabulary: MacroVocabulary): void {
  const fixed = (index: number): string => {
    const word = code.kindAt(index) === 'identifier' ? code.image(index) : '';
    return formals.includes(word) ? '' : word;
  };
  for (let i = first; i <= last; i++) {
    const kind = code.kindAt(i);
    if (kind === 'macro') vocabulary.macros.add(code.image(i).slice(1));
    else if (kind === 'import' || (kind === 'directive' && code.image(i) === '`include'))
      vocabulary.words.add('import');
    else if (kind !== 'identifier') continue;
    const start = i;
    while (code.image(i + 1) === PASTE && NAME_PIECES.includes(code.kindAt(i + 2))) i += 2;
    if (i > start) vocabulary.pastes.push({ start: fixed(start), end: fixed(i) });
    else if (fixed(i) !== '') vocabulary.words.add(fixed(i));
  }
}
