import { withoutPartialBranches } from '../../code/branches.js';
import { Code } from '../../code/code.js';
import type { CodeRange } from '../../code/expression.js';
import { readStatements, type StatementList } from '../../code/parse-statements.js';
import { dataTypeOf } from '../../code/parse-type.js';
import type { Statement, Variables } from '../../code/statement.js';
import { readVariables } from '../../code/verilog-simple-statements.js';
import { readForeach } from '../../code/verilog-statements.js';
import type { OutlineNode } from '../../outline/outline.js';
import { typeNameIn } from '../../semantic/name-path.js';
import type { Definition, Scope } from '../../semantic/scope.js';
import { spanAround, type Span } from '../../source/span.js';
import type { Tokens } from '../../source/tokens.js';
import type { Reading } from '../trees/reading.js';
import { hasOwnScope, placesWithin, type BlockRegion } from './regions.js';

const HOLDS_STATEMENTS = new Set(['process', 'function', 'task', 'procedure']);
/** What stands between the children of these is no statement. */
const HAS_OWN_SYNTAX = new Set(['covergroup', 'constraint', 'modport']);
const HAS_BODY = ['enum', 'struct', 'union'];

/** Finds what one file declares beside its tree: variables of subroutines and blocks, labels, genvars and the like. */
export class Locals {
  /** The offsets of their names. */
  readonly declared = new Set<number>();
  /** The blocks directly in each place, or at the top level of the file. */
  readonly blocks = new Map<OutlineNode | undefined, BlockRegion[]>();
  /** The scopes of the nodes that are not in the tree. */
  readonly scopes = new Map<OutlineNode, Scope>();
  /** All branches in sequence, except while `readGap` tries the tokens without the partial ones. */
  private code: Code;
  private codeWithoutPartialBranches: Code | undefined;

  constructor(private readonly reading: Reading) {
    this.code = this.codeOf(reading.outline.tokens);
  }

  rangeOf({ start, end }: Span): CodeRange {
    const { code } = this;
    return { code, first: code.tokens.indexAt(start), last: code.tokens.indexAt(end) - 1 };
  }

  addTopLevel(scope: Scope): void {
    const { nodes, imports = [] } = this.reading.outline;
    for (const one of imports) (scope.imports ??= []).push(one);
    if (!scope.isVhdl) this.readBetween(undefined, { start: 0, end: Infinity }, nodes, scope);
  }

  /** Adds to the scope that a node opens all that its text says beside its children. */
  addInside(original: OutlineNode, scope: Scope): void {
    for (const child of original.children) this.addHiddenNames(child, scope);
    for (const node of [original, ...(original.repeats ?? [])]) {
      for (const one of node.imports ?? []) {
        (scope.imports ??= []).push(one);
        if (one.kind === 'library') scope.add({ name: one.path[0], scope, isLibrary: true });
      }
      for (const local of node.locals ?? []) this.addNode(local, scope);
      if (node.kind === 'generate') this.addLoopVariable(node, scope);
      else if (node.kind === 'class') this.addBases(node, scope);
      else if (node.kind === 'constraint') this.addForeachVariables(node, scope);
      else if (node.kind === 'covergroup') this.addSampledArguments(node, scope);
      const span = bodyOf(node, scope);
      if (span) this.readBetween(node, span, original.children, scope);
    }
  }

  private codeOf(tokens: Tokens): Code {
    const { source, file, outline } = this.reading;
    return new Code(source, tokens, file.language, undefined, outline.branches);
  }

  private define(name: number, scope: Scope): Definition {
    return this.defineAt(this.code.image(name), this.code.tokens.starts[name], scope);
  }

  private defineAt(name: string, start: number, scope: Scope): Definition {
    const { path, offset } = this.reading.placeOf(start);
    const isInactive = spanAround(this.code.branches, start)?.inactive;
    const definition: Definition = { name, scope, place: { path, offset }, isInactive };
    this.declared.add(start);
    scope.add(definition);
    return definition;
  }

  /** A declaration in the body of a VHDL subprogram. */
  private addNode(node: OutlineNode, scope: Scope): void {
    const definition = this.defineAt(node.name, node.nameStart, scope);
    const type = node.typeSpan ?? (node.kind === 'alias' ? node.defaultSpan : undefined);
    definition.type = type && this.rangeOf(type);
    if (node.kind === 'alias' && !node.typeSpan && !node.details.signature) (scope.aliases ??= []).push(definition);
    this.addHiddenNames(node, scope);
    if (node.children.length === 0 && !hasOwnScope(node)) return;
    const inner = node.children.at(0)?.kind === 'member' ? scope : (definition.members = scope.block());
    // What the instance of a generic package holds is not followed here.
    inner.isOpen ||= node.details.of !== undefined;
    this.scopes.set(node, inner);
    for (const child of node.children) this.addNode(child, inner);
    if (hasOwnScope(node)) this.addInside(node, inner);
  }

  /** The units of a VHDL physical type, and the `inner` of Verilog's port `.outer(inner)`. */
  private addHiddenNames(node: OutlineNode, scope: Scope): void {
    const { kind, bodyStart, name, nameStart, nameEnd, declaration } = node;
    if (kind === 'port' && !scope.isVhdl) {
      const { text } = this.reading.source;
      if (nameEnd - nameStart !== name.length || !text.startsWith(name, nameStart))
        scope.add({ name: text.slice(nameStart, nameEnd), scope, declaration });
    }
    if (kind !== 'type' || bodyStart === undefined || node.children.length > 0) return;
    const { code, first, last } = this.rangeOf({ start: bodyStart, end: node.end });
    if (code.kindAt(first - 1) !== 'units') return;
    const type = declaration && scope.get(name);
    if (type) type.members = scope.inside(declaration);
    for (const unit of code.split(';', first, last)) {
      const definition = code.kindAt(unit.first) === 'identifier' ? this.define(unit.first, scope) : undefined;
      if (definition) type?.members?.add(definition);
    }
  }

  /** The `i` of `for (genvar i = 0; …)` and of `lanes : for i in 0 to 3 generate`. */
  private addLoopVariable({ start, bodyStart = start }: OutlineNode, scope: Scope): void {
    const { code, first, last } = this.rangeOf({ start, end: bodyStart });
    const keyword = code.find('for', first, last);
    if (keyword >= 0 && code.isVhdl) this.define(keyword + 1, scope);
    else if (keyword >= 0 && code.kindAt(keyword + 3) === 'identifier') this.define(keyword + 3, scope);
  }

  private addBases({ nameEnd, bodyStart = nameEnd, details }: OutlineNode, scope: Scope): void {
    if (details.extends === undefined && !details.implements) return;
    const { code, first, last } = this.rangeOf({ start: nameEnd, end: bodyStart });
    scope.bases = [];
    for (let i = first; i < last; i++) {
      const kind = code.kindAt(i);
      if (kind === '(') i = code.closer(i);
      else if (kind === 'extends' || kind === ',' || code.image(i) === 'implements')
        scope.bases.push(typeNameIn({ code, first: i + 1, last }) ?? ['']);
    }
  }

  /** Those of `covergroup sizes (int top) with function sample (int size);`. */
  private addSampledArguments({ nameEnd, bodyStart = nameEnd }: OutlineNode, scope: Scope): void {
    const { code, first, last } = this.rangeOf({ start: nameEnd, end: bodyStart });
    for (let open = code.find('(', first, last); open >= 0; open = code.find('(', code.closer(open) + 1, last)) {
      if (code.kindAt(open - 1) === 'identifier')
        this.addVariables(readVariables(code, open + 1, code.closer(open) - 1), scope, scope);
    }
  }

  private addForeachVariables(constraint: OutlineNode, scope: Scope): void {
    const { code, first, last } = this.rangeOf(constraint);
    for (let i = first; i < last; i++) {
      if (code.kindAt(i) !== 'foreach') continue;
      for (const name of readForeach({ code, first: i + 2, last: code.closer(i + 1) - 1 }).variables)
        this.define(name, scope);
    }
  }

  /** Reads as statements the parts of a span that no node covers. */
  private readBetween(place: OutlineNode | undefined, span: Span, nodes: OutlineNode[], scope: Scope): void {
    const { tokens } = this.code;
    const blocks: BlockRegion[] = [];
    let start = span.start;
    for (const next of [...placesWithin(span, nodes, scope), { start: span.end, end: span.end }]) {
      const second = tokens.indexAt(start) + 1;
      if (second < tokens.count && tokens.starts[second] < next.start)
        this.readGap({ start, end: next.start }, HOLDS_STATEMENTS.has(place?.kind ?? ''), scope, blocks);
      start = Math.max(start, next.end);
    }
    if (blocks.length > 0) this.blocks.set(place, blocks);
  }

  /** Adds what the statements between two nodes declare. In a process or subroutine their blocks `mustBalance`. */
  private readGap(gap: Span, mustBalance: boolean, scope: Scope, blocks: BlockRegion[]): void {
    const { code, reading } = this;
    const read = (): StatementList | undefined => {
      const { first, last } = this.rangeOf(gap);
      return this.code.budget.attempt(() => readStatements(this.code, first, last + 1));
    };
    let body = read();
    if (mustBalance && !body?.isBalanced && code.branches.length > 0) {
      // Each branch of an `ifdef` may open the same block.
      this.codeWithoutPartialBranches ??= this.codeOf(
        withoutPartialBranches(reading.outline, reading.source.text.length),
      );
      this.code = this.codeWithoutPartialBranches;
      body = read();
    }
    const statements = body?.statements;
    const isRead =
      statements &&
      this.code.budget.attempt(() => {
        this.addStatements(statements, scope, blocks);
        return true;
      });
    this.code = code;
    // Where the blocks are not what they seem, neither are their scopes.
    scope.isOpen ||= !isRead || (mustBalance && !body?.isBalanced);
  }

  private addStatements(statements: readonly Statement[], scope: Scope, blocks: BlockRegion[]): void {
    for (const statement of statements) {
      // The block that gives a process its name is the scope of the process itself.
      const namesProcess =
        statement.label >= 0 &&
        scope.owner?.name === this.code.image(statement.label) &&
        scope.owner.kind === 'process';
      const label = statement.label < 0 || namesProcess ? undefined : this.addLabel(statement.label, scope);
      if (statement.kind === 'variables') this.addVariables(statement, scope, scope);
      else if (statement.kind === 'imports') for (const one of statement.packages) this.addImport(one, scope);
      else if ('arms' in statement) for (const { body } of statement.arms) this.addStatements(body, scope, blocks);
      else if (!('body' in statement)) continue;
      else if (namesProcess || (!label && !needsScope(statement))) this.addStatements(statement.body, scope, blocks);
      else {
        const { starts, ends } = this.code.tokens;
        const inner = scope.block();
        const block: BlockRegion = {
          start: starts[statement.first],
          end: ends[statement.last],
          scope: inner,
          blocks: [],
        };
        blocks.push(block);
        if (label) label.members = inner;
        if (statement.kind === 'loop') {
          for (const name of statement.variables) this.define(name, inner);
          this.addStatements(statement.start, inner, block.blocks);
        }
        this.addStatements(statement.body, inner, block.blocks);
      }
    }
  }

  private addLabel(name: number, scope: Scope): Definition {
    const { code } = this;
    // Another process may `disable` it.
    let outer = scope;
    while (outer.parent && (!outer.owner || outer.owner.kind === 'process')) outer = outer.parent;
    if (!scope.isVhdl) outer.mention(code.image(name));
    return this.define(name, scope);
  }

  private addImport(first: number, scope: Scope): void {
    const { code } = this;
    // The outline has the imports outside subroutines and blocks.
    const isInBody = scope.owner ? HOLDS_STATEMENTS.has(scope.owner.kind) : scope.parent !== undefined;
    if (isInBody && code.kindAt(first + 1) === '::')
      (scope.imports ??= []).push({ kind: 'import', path: [code.image(first), code.image(first + 2)] });
  }

  /** The members of an enum go to `around`, also from inside a struct. */
  private addVariables({ keyword, type, declarators }: Variables, scope: Scope, around: Scope): void {
    const { code } = this;
    let body: CodeRange | undefined;
    let isEnum = false;
    if (HAS_BODY.includes(code.kindAt(type.first))) {
      body = dataTypeOf(type).body;
      isEnum = code.kindAt(type.first) === 'enum';
    }
    // `typedef class later;` only says that the name is a type.
    if (keyword === 'typedef' && !body && isForward(type))
      return declarators.forEach(({ name }) => scope.mention(code.image(name)));
    const members = body && !isEnum ? scope.block() : undefined;
    for (const part of body ? code.split(';', body.first, body.last) : []) {
      const listed = readVariables(code, part.first, part.last);
      if (members) code.budget.nested(() => this.addVariables(listed, members, around));
      else for (const one of listed.declarators) this.define(one.name, around).isSeries = !!one.dimensions;
    }
    for (const { name } of declarators) {
      const definition = this.define(name, scope);
      definition.type = type;
      definition.members = members;
    }
  }
}

/** The part of a node that may hold statements. Between VHDL's concurrent ones nothing is declared but labels. */
function bodyOf(node: OutlineNode, { isVhdl }: Scope): Span | undefined {
  if (isVhdl) return node.statements;
  if (node.kind === 'process') return node;
  if (node.bodyStart === undefined || HAS_OWN_SYNTAX.has(node.kind)) return undefined;
  return { start: node.bodyStart, end: node.end };
}

/** Whether a block or loop declares something, and so needs a scope of its own. */
function needsScope(statement: Statement): boolean {
  if (statement.kind === 'loop') return statement.variables.length > 0 || statement.start[0]?.kind === 'variables';
  return statement.kind === 'block' && statement.body.some(({ kind }) => kind === 'variables' || kind === 'imports');
}

/** Matches the type in `typedef later;`, `typedef class later;` and `typedef struct later;`. */
function isForward({ code, first, last }: CodeRange): boolean {
  return first > last || code.kindAt(last) === 'class' || HAS_BODY.includes(code.kindAt(last));
}
