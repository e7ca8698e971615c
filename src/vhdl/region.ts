import type { OutlineNode } from '../outline/outline.js';
import { readAlias } from './aliases.js';
import { readAttribute } from './attributes.js';
import { joinBodies } from './bodies.js';
import { readClause } from './clauses.js';
import { readConcurrentStatement, startsBlockOrInstance } from './concurrent.js';
import { atComponentConfiguration, readSpecification } from './configurations.js';
import type { VhdlCursor } from './cursor.js';
import { readInterfaceClauses } from './interfaces.js';
import {
  ENDS_STATEMENT,
  OUTSIDE_UNITS,
  STARTS_ALTERNATIVE,
  STARTS_DECLARATION,
  STARTS_SUBPROGRAM,
} from './keywords.js';
import { readObjectDeclaration } from './objects.js';
import { readPslDeclaration } from './psl.js';
import { recover, skipItem } from './skip.js';
import { readSubprogram } from './subprograms.js';
import { readType } from './types.js';
import { readComponent, readPackage } from './units.js';
import { readView } from './views.js';

/**
 * What a region belongs to. A `concurrent` one goes on with statements after `begin`, a `generate` may have only those,
 * and a `sequential` one leaves them to its process or subprogram.
 */
export type RegionKind = 'package' | 'protected' | 'sequential' | 'concurrent' | 'generate';

const STARTS_SEQUENTIAL = new Set(['if', 'case', 'for', 'while', 'loop', 'wait', 'return']);

/**
 * Reads declarations, and concurrent statements where there may be any, up to what ends the region. Its `use` clauses and
 * configuration specifications are kept on `owner`.
 */
export function readRegion(cursor: VhdlCursor, region: RegionKind, owner: OutlineNode): OutlineNode[] {
  const nodes: OutlineNode[] = [];
  const hasStatements = region === 'concurrent' || region === 'generate';
  cursor.nested(() => {
    let inStatements = region === 'generate';
    while (!endsRegion(cursor, region)) {
      const first = cursor.index;
      if (hasStatements && cursor.accept('begin')) inStatements = true;
      else if (readDeclaration(cursor, nodes, region, owner)) continue;
      else if (!inStatements && hasStatements && cursor.follows(cursor.lexed.encrypted)) inStatements = true;
      else if (inStatements && !cursor.at('end')) readConcurrentStatement(cursor, nodes);
      else if (hasStatements && startsBlockOrInstance(cursor)) {
        cursor.expected("'begin'");
        inStatements = true;
      } else {
        cursor.expected(inStatements ? 'a statement' : 'a declaration');
        if (cursor.accept('end')) cursor.advance();
        if (!cursor.accept(';')) recover(cursor, first);
      }
    }
  });
  return joinBodies(nodes);
}

function endsRegion(cursor: VhdlCursor, region: RegionKind): boolean {
  const { kind } = cursor;
  if (region === 'sequential' && (kind === 'begin' || kind === 'end' || STARTS_SEQUENTIAL.has(kind))) return true;
  // A unit may end inside an encrypted region.
  if (kind === 'package' && cursor.follows(cursor.lexed.encrypted)) return true;
  if (kind === 'end') return !ENDS_STATEMENT.has(cursor.peek()) && cursor.peek() !== 'process';
  return OUTSIDE_UNITS.has(kind) || (region === 'generate' && STARTS_ALTERNATIVE.has(kind));
}

/** Returns false, without moving, when no declaration starts at the cursor. */
function readDeclaration(cursor: VhdlCursor, nodes: OutlineNode[], region: RegionKind, owner: OutlineNode): boolean {
  const { kind, index: first } = cursor;
  if (kind === 'identifier') return readNewerDeclaration(cursor, nodes);
  if (kind === 'signal' || kind === 'constant' || kind === 'file')
    readObjectDeclaration(cursor, nodes, kind, cursor.advance());
  else if (kind === 'variable' || kind === 'shared') {
    const qualifiers = cursor.accept('shared') ? ['shared', 'variable'] : ['variable'];
    cursor.accept('variable');
    readObjectDeclaration(cursor, nodes, region === 'protected' ? 'field' : 'signal', first, qualifiers);
  } else if (kind === 'type' || kind === 'subtype') readType(cursor, nodes);
  else if (STARTS_SUBPROGRAM.has(kind)) readSubprogram(cursor, nodes);
  else if (kind === 'component') nodes.push(readComponent(cursor));
  else if (kind === 'package') nodes.push(readPackage(cursor));
  else if (kind === 'generic' || kind === 'port') readInterfaceClauses(cursor, nodes);
  else if (kind === 'attribute') readAttribute(cursor, nodes);
  else if (kind === 'alias') readAlias(cursor, nodes);
  else if (kind === 'use') readClause(cursor, (owner.imports ??= []));
  else if (STARTS_DECLARATION.has(kind)) skipItem(cursor);
  else if (atComponentConfiguration(cursor)) (owner.specifications ??= []).push(readSpecification(cursor));
  else return false;
  return true;
}

/** Reads a declaration of PSL or VHDL-2019, whose keywords are names in older code. */
function readNewerDeclaration(cursor: VhdlCursor, nodes: OutlineNode[]): boolean {
  const first = cursor.index;
  if (cursor.peek() === 'variable') return cursor.acceptWord('private');
  if (cursor.peek() !== 'identifier') return false;
  const word = cursor.word();
  if (word === 'view') nodes.push(readView(cursor));
  else if (word === 'default') skipItem(cursor);
  else if (word === 'property' || word === 'sequence') nodes.push(readPslDeclaration(cursor, word));
  return cursor.index > first;
}
