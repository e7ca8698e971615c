import { cached } from '../../collections.js';
import type { Scope } from '../../semantic/scope.js';
import type { Span } from '../../source/span.js';
import type { Tokens } from '../../source/tokens.js';
import { findName, isVariable } from './names.js';
import { isNamedLikeState } from './state-names.js';

/** Names are told apart by a hash, which needs no string. Two that share a bucket only cause a closer look. */
const BUCKETS = 4093;
/** Whether a value ends with a name of the bucket. */
const isValue = new Uint8Array(BUCKETS);
/** The first token of the last value that a name of the bucket is given, or 0. */
const lastValue = new Int32Array(BUCKETS);

/** No more tokens than this are read of the subject of a `case`. */
const LONGEST_SUBJECT = 16;

/** A token that may be a constant, and the one that is compared with it, or -1 where that is not one name. */
interface Label {
  label: number;
  subject: number;
}

/** The comparisons and `case` statements of a unit. Each number is the index of a name's token. */
interface Tests {
  labels: Label[];
  /** What is compared with names. */
  named: number[];
  /** What a `case` compares with numbers. */
  numbered: number[];
}

/** What the tokens of a unit say, before any name is looked up. */
interface Signs {
  /** Whether the unit is worth reading whatever its names stand for. */
  isEnough: boolean;
  /** The labels that are assigned as well. */
  labels: Label[];
  /** The first tokens of the values that tested names are given. */
  values: number[];
}

const ENOUGH: Signs = { isEnough: true, labels: [], values: [] };
const NO_SIGNS: Signs = { isEnough: false, labels: [], values: [] };

/**
 * Most units hold no state machine, and this decides without parsing whether their statements are worth reading. They
 * are when a constant is both tested and assigned, when what is tested is given a constant or called a state, or when a
 * `case` tests a register for numbers.
 */
export class Precheck {
  private readonly signsOf = cached((span: Span) => this.findSigns(span));

  constructor(
    private readonly text: string,
    private readonly tokens: Tokens,
    private readonly isVhdl: boolean,
  ) {}

  /** Adds to `names` those in a unit that are assigned as a whole value or are a label, and that its scope does not have. */
  addUndeclaredValues(unit: Span, scope: Scope, names: Set<string>): void {
    const { text, tokens } = this;
    const { kinds } = tokens;
    const afterLabel = this.isVhdl ? '=>' : ':';
    const mayBeStates = new Set<string>();
    for (let i = tokens.indexAt(unit.start), end = tokens.indexAt(unit.end); i < end; i++) {
      if (!isName(kinds[i]) || kinds[i - 1] === '.') continue;
      const isTested = kinds[i + 1] === afterLabel || isEquality(text, tokens, i - 1);
      if (isTested || isStateBit(text, tokens, i - 1) || this.endsValue(i)) mayBeStates.add(this.image(i));
    }
    for (const written of mayBeStates) {
      const name = scope.keyOf(written);
      if (name && !findName(name, scope)) names.add(name);
    }
  }

  mayHoldMachine(span: Span, scope: Scope): boolean {
    const { isEnough, labels, values } = this.signsOf(span);
    return (
      isEnough ||
      labels.some(({ label, subject }) => this.mayBeConstant(label, scope) && this.mayBeRegister(subject, scope)) ||
      values.some((value) => this.mayBeConstant(value, scope))
    );
  }

  private findSigns(span: Span): Signs {
    const first = this.tokens.indexAt(span.start);
    const end = this.tokens.indexAt(span.end);
    const tests: Tests = { labels: [], named: [], numbered: [] };
    if (this.findTests(first, end, tests)) return ENOUGH;
    if (tests.labels.length + tests.numbered.length === 0) return NO_SIGNS;
    this.markAssignments(first, end);
    const valueOf = (index: number): number => lastValue[this.bucketOf(index)];
    if (tests.numbered.some((index) => valueOf(index) > 0)) return ENOUGH;
    return {
      isEnough: false,
      labels: tests.labels.filter(({ label }) => isValue[this.bucketOf(label)] === 1),
      values: tests.named.map(valueOf).filter((value) => value > 0),
    };
  }

  private mayBeConstant(index: number, scope: Scope): boolean {
    if (!isName(this.tokens.kinds[index])) return false;
    const definition = findName(this.image(index), scope);
    return !definition || !isVariable(definition);
  }

  private mayBeRegister(index: number, scope: Scope): boolean {
    if (index < 0 || this.tokens.kinds[index - 1] === '.') return true;
    const declaration = findName(this.image(index), scope)?.declaration;
    if (declaration?.kind === 'port') return declaration.direction !== 'input';
    return declaration?.kind !== 'parameter' && declaration?.kind !== 'constant';
  }

  /** Collects what is compared with what. It and the two methods below return true when one test is reason enough. */
  private findTests(first: number, end: number, tests: Tests): boolean {
    const { text, tokens, isVhdl } = this;
    const { kinds } = tokens;
    // For each `case` that is open, its subject where that is one name, and else -1.
    const subjects: number[] = [];
    for (let i = first; i < end; i++) {
      const kind = kinds[i];
      if (kind === 'identifier' || kind === 'number' || kind === ';' || kind === '(' || kind === ')') continue;
      if (kind === 'operator' || kind === 'inside' || (kind === '=' && isVhdl)) {
        if ((kind === 'inside' || isEquality(text, tokens, i)) && this.noteComparison(i, tests)) return true;
      } else if (isVhdl ? kind === '=>' || kind === '|' : kind === ':' || kind === ',') {
        if (subjects.length > 0 && isName(kinds[i - 1]))
          tests.labels.push({ label: i - 1, subject: subjects[subjects.length - 1] });
      } else if (kind === '[') {
        if (isStateBit(text, tokens, i)) return true;
      } else if (kind === 'case' || kind === 'casez' || kind === 'casex' || (kind === 'with' && isVhdl)) {
        if (isVhdl && kinds[i - 1] === 'end') subjects.pop();
        else if (this.noteSubject(i, tests)) return true;
        else subjects.push(kinds[i + 2] === 'identifier' && kinds[i + 3] === ')' ? i + 2 : -1);
      } else if (kind === 'endcase') subjects.pop();
      else if (kind === 'when' && isName(kinds[i + 1])) tests.labels.push({ label: i + 1, subject: -1 });
    }
    return false;
  }

  private noteComparison(operator: number, { labels, named }: Tests): boolean {
    const { kinds } = this.tokens;
    const left = isName(kinds[operator - 1]) ? operator - 1 : -1;
    let right = kinds[operator + 1] === '{' ? operator + 2 : operator + 1;
    while (kinds[right + 1] === '::' || kinds[right + 1] === '.') right += 2;
    if (!isName(kinds[right])) return left >= 0 && isNamedLikeState(this.image(left));
    labels.push({ label: right, subject: left });
    if (left >= 0) {
      labels.push({ label: left, subject: right });
      named.push(left);
    }
    return false;
  }

  private noteSubject(keyword: number, { named, numbered }: Tests): boolean {
    const { kinds } = this.tokens;
    const names: number[] = [];
    let depth = 0;
    let i = keyword + 1;
    for (; i < keyword + LONGEST_SUBJECT && kinds[i] !== 'is' && kinds[i] !== 'select'; i++) {
      if (kinds[i] === 'identifier') names.push(i);
      else if (kinds[i] === '(') depth++;
      else if (kinds[i] === ')' && --depth === 0 && !this.isVhdl) break;
    }
    // In `case (1'b1)` the labels have the register.
    if (names.length === 0) return kinds[i + 2] === '[' && kinds[i + 4] === ']';
    const label = kinds[i] === 'is' ? i + 2 : i + 1;
    (isName(kinds[label]) && kinds[i] !== 'select' ? named : numbered).push(...names);
    return names.some((index) => isNamedLikeState(this.image(index)));
  }

  /** Fills `isValue` and `lastValue` for these tokens. */
  private markAssignments(first: number, end: number): void {
    const { kinds } = this.tokens;
    isValue.fill(0);
    lastValue.fill(0);
    for (let i = first + 2; i < end; i++) {
      if (!isName(kinds[i])) continue;
      if (kinds[i + 1] === '<=' || kinds[i + 1] === ':=') lastValue[this.bucketOf(i)] = i + 2;
      else if (this.endsValue(i)) isValue[this.bucketOf(i)] = 1;
    }
  }

  /** Matches the `IDLE` of `s <= IDLE;`, `go ? IDLE : RUN` and `state_t'(IDLE)`, but not that of `s + IDLE;`. */
  private endsValue(name: number): boolean {
    const { kinds } = this.tokens;
    const before = kinds[name - 1];
    const after = kinds[name + 1];
    if (after === ';' || after === 'when' || after === 'after')
      return before !== 'operator' && !(before === '=' && this.isVhdl);
    if (after === ':') return before === '?' || before === '::';
    if (after !== ')' && after !== ',' && after !== '}') return false;
    // In a cast, a concatenation or a conditional value, or handed to a task.
    return (
      before === ':' ||
      before === '{' ||
      (before === '(' && kinds[name - 3] !== '.' && (kinds[name + 2] === ';' || kinds[name - 2] === "'"))
    );
  }

  private image(index: number): string {
    return this.text.slice(this.tokens.starts[index], this.tokens.ends[index]);
  }

  /** A name has the same bucket in any letter case. */
  private bucketOf(index: number): number {
    const { text } = this;
    const end = this.tokens.ends[index];
    let hash = 0;
    for (let at = this.tokens.starts[index]; at < end; at++) hash = (hash * 37 + (text.charCodeAt(at) & 31)) & 0xffffff;
    return hash % BUCKETS;
  }
}

function isName(kind: string): boolean {
  return kind === 'identifier' || kind === 'macro';
}

/** `==`, `!=` and their longer forms; or in VHDL `=` and `/=`. */
export function isEquality(text: string, { kinds, starts, ends }: Tokens, index: number): boolean {
  if (kinds[index] === '=') return true;
  if (kinds[index] !== 'operator' || ends[index] - starts[index] < 2 || text[starts[index] + 1] !== '=') return false;
  const first = text[starts[index]];
  return first === '=' || first === '!' || first === '/' || first === '?';
}

/** Whether `state[IDLE]` has its bracket here. A loop's `state[i]` does not count. */
export function isStateBit(text: string, { kinds, starts, ends }: Tokens, open: number): boolean {
  if (kinds[open] !== '[' || kinds[open + 2] !== ']' || !isName(kinds[open + 1]) || kinds[open - 1] !== 'identifier')
    return false;
  const isLoop = ends[open + 1] - starts[open + 1] === 1 && text[starts[open + 1]] >= 'a';
  return !isLoop && isNamedLikeState(text.slice(starts[open - 1], ends[open - 1]));
}
