import { wordSet } from '../../../grammar/words.js';
import type { Directive } from '../../preprocess/directives.js';
import type { OpenScope } from '../../verilog/scope.js';

/** A list declares names, as ports and enum members do; connections are any other outermost parentheses. */
export type BracketKind = 'list' | 'connections' | 'expression';

interface Bracket {
  kind: BracketKind;
  wasInValue: boolean;
  outer: Bracket | undefined;
}

/** A unit, package or class that is open. */
export interface OpenUnit extends Pick<OpenScope, 'kind' | 'overridable'> {
  outer?: OpenUnit;
}

/** As much of the grammar as says whether a declaration can stand at a point in a text. */
export interface GrammarPlace {
  unit: OpenUnit | undefined;
  /** The blocks and `case` statements that are open in the unit. */
  blocks: number;
  inRoutine: boolean;
  /** Between the keyword of a unit or routine and its semicolon. */
  inHeading: boolean;
  /** In a statement whose `function` or `class` opens no body. */
  inPrototype: boolean;
  /** After `enum`, `struct` or `union`, before its brace. */
  beforeMembers: boolean;
  /** After an assignment's sign. */
  inValue: boolean;
  /** Whether the last item has ended, or else whether only its closing label is missing. */
  boundary: 'between items' | 'before label' | 'in item';
  bracket: Bracket | undefined;
  /** The kind of the last token. */
  previous: string;
}

export const UNIT_KEYWORDS = wordSet('module macromodule primitive interface program package class');
export const UNIT_END_KEYWORDS = [...UNIT_KEYWORDS].map((keyword) => `end${keyword}`);

const ENDS_ROUTINE = new Set(['endfunction', 'endtask', ...UNIT_END_KEYWORDS]);

/**
 * Follows the code of a text as it is spliced. The outline cannot say where a macro stands, because it is only right
 * once the macros before that one are in place.
 */
export class PlaceTracker {
  place: GrammarPlace;
  /** Every branch of a conditional starts where the first one did. */
  private readonly atConditionals: { place: GrammarPlace; isGuard: boolean }[] = [];

  constructor(unit?: OpenUnit) {
    this.place = {
      unit,
      blocks: 0,
      inRoutine: false,
      inHeading: false,
      inPrototype: false,
      beforeMembers: false,
      inValue: false,
      boundary: 'between items',
      bracket: undefined,
      previous: ';',
    };
  }

  /** The unit whose own items stand here under no condition, if that is so. */
  get unitOfItems(): OpenUnit | undefined {
    const { unit, blocks, inRoutine, inHeading, bracket, boundary } = this.place;
    const isAmongItems = blocks === 0 && !inRoutine && !inHeading && !bracket && boundary === 'between items';
    return isAmongItems && this.atConditionals.every(({ isGuard }) => isGuard) ? unit : undefined;
  }

  passTokens(kinds: readonly string[], from: number, to: number): void {
    const { place } = this;
    for (let i = from; i < to; i++) {
      // In the body of a routine, which is most of a class, only its end matters.
      if (!place.inRoutine || place.inHeading || ENDS_ROUTINE.has(kinds[i])) advance(place, kinds[i]);
    }
  }

  /** A macro that stays as it is written may be a whole item, so it does not start one. */
  passMacro(): void {
    this.place.previous = 'macro';
  }

  passConditional({ kind, isGuard = false }: Directive): void {
    const open = this.atConditionals.at(-1);
    if (kind === 'ifdef' || kind === 'ifndef') this.atConditionals.push({ place: { ...this.place }, isGuard });
    else if (kind === 'endif') this.atConditionals.pop();
    else if (open) {
      this.place = { ...open.place };
      open.isGuard = false;
    }
  }
}

function advance(place: GrammarPlace, kind: string): void {
  const { boundary } = place;
  if (boundary === 'before label') place.boundary = 'between items';
  else place.boundary = kind === ':' && boundary === 'between items' ? 'before label' : 'in item';
  if (kind.length <= 2) readMark(place, kind);
  else if (kind !== 'identifier') readKeyword(place, kind);
  place.previous = kind;
}

function readMark(place: GrammarPlace, mark: string): void {
  if (mark === '(' || mark === '[' || mark === '{') {
    // With a parameter list in its heading, a unit's other parameters are local.
    if (place.unit && opensParameterList(place)) place.unit = { ...place.unit, overridable: false };
    place.bracket = { kind: bracketKind(place, mark), wasInValue: place.inValue, outer: place.bracket };
    if (mark === '{') place.beforeMembers = false;
  } else if (mark === ')' || mark === ']' || mark === '}') {
    place.inValue = place.bracket?.wasInValue ?? false;
    place.bracket = place.bracket?.outer;
  } else if (mark === '=' || mark === '<=' || mark === ',') place.inValue = mark !== ',';
  else if (mark === ';') {
    // A module's heading goes on after `import p::*;`.
    place.inHeading &&= place.inPrototype && place.previous !== ')' && !place.inRoutine;
    place.inValue = place.inPrototype = place.beforeMembers = false;
    place.boundary = 'between items';
  }
}

/** Matches the parenthesis in `module fifo #(`. */
function opensParameterList({ inHeading, inRoutine, inPrototype, bracket, previous }: GrammarPlace): boolean {
  return inHeading && !inRoutine && !inPrototype && !bracket && previous === '#';
}

function bracketKind({ inValue, inHeading, beforeMembers, bracket }: GrammarPlace, mark: string): BracketKind {
  if (inValue || mark === '[') return 'expression';
  if (mark === '{') return beforeMembers ? 'list' : 'expression';
  if (bracket) return 'expression';
  return inHeading ? 'list' : 'connections';
}

function readKeyword(place: GrammarPlace, keyword: string): void {
  switch (keyword) {
    case 'extern':
    case 'pure':
    case 'import':
    case 'export':
    case 'typedef':
    case 'covergroup':
      place.inPrototype = true;
      return;
    case 'enum':
    case 'struct':
    case 'union':
      place.beforeMembers = true;
      return;
    case 'function':
    case 'task':
      place.inHeading = true;
      place.inRoutine ||= !place.inPrototype;
      return;
    case 'fork':
      // `wait fork` and `disable fork` open no block.
      if (place.previous === 'wait' || place.previous === 'disable') return;
      return openBlock(place);
    case 'begin':
      return openBlock(place);
    case 'join':
    case 'join_any':
    case 'join_none':
      return close(place, '');
    case 'case':
    case 'casex':
    case 'casez':
      place.blocks++;
      return;
  }
  if (UNIT_KEYWORDS.has(keyword)) openUnit(place, keyword);
  else if (keyword.startsWith('end')) close(place, keyword.slice('end'.length));
}

function openBlock(place: GrammarPlace): void {
  place.blocks++;
  endStatement(place);
}

function endStatement(place: GrammarPlace): void {
  place.inValue = place.inHeading = false;
  place.bracket = undefined;
  place.boundary = 'between items';
}

function openUnit(place: GrammarPlace, keyword: string): void {
  if (place.inPrototype || place.bracket || (keyword === 'interface' && place.previous === 'virtual')) return;
  const kind = unitKindOf(keyword);
  // In `interface class`, the first word opened nothing.
  const outer = place.previous === 'interface' ? place.unit?.outer : place.unit;
  place.unit = { kind, overridable: kind !== 'package' && kind !== 'class', outer };
  place.inHeading = true;
}

/** `opener` is what follows `end` in the keyword. */
function close(place: GrammarPlace, opener: string): void {
  endStatement(place);
  if (opener === '' || opener === 'case') place.blocks = Math.max(0, place.blocks - 1);
  else if (opener === 'function' || opener === 'task') place.inRoutine = place.inPrototype = false;
  else if (UNIT_KEYWORDS.has(opener)) {
    // A class may end inside a file that is not spliced, but nothing else holds the end of a module.
    const isClassEnd = opener === 'class';
    while (!isClassEnd && place.unit && place.unit.kind !== unitKindOf(opener)) place.unit = place.unit.outer;
    if (!isClassEnd || place.unit?.kind === 'class') place.unit = place.unit?.outer;
    place.inRoutine = place.inPrototype = false;
    place.blocks = 0;
  }
}

function unitKindOf(keyword: string): OpenUnit['kind'] {
  return keyword === 'macromodule' || keyword === 'primitive' ? 'module' : (keyword as OpenUnit['kind']);
}
