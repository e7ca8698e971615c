import type { Port, Subroutine, Value } from '../../index.js';
import type { Located } from '../../project/index.js';
import { shapeOfType } from '../code-facts.js';
import { sum } from '../diagrams/collections.js';
import type { LinkedCode } from '../page/page.js';
import type { PageBuilder } from './page-builder.js';
import { expression, withoutBody, words } from './expressions.js';
import { directionOf } from './tables.js';

type Parts = LinkedCode['parts'];

/** Past this, each argument gets a line of its own. */
const LINE_LENGTH = 84;

/** The empty word is that of a range, and of a type that is completed later. */
const VHDL_TYPE_WORDS = ['', 'enum', 'array', 'record', 'access', 'file', 'protected'];

/** A declaration's head, as its language writes it. */
export function signatureOf(builder: PageBuilder, member: Located): LinkedCode {
  const { declaration } = member;
  const isVhdl = member.file.language === 'vhdl';
  const name: Parts = [{ text: declaration.name, role: 'name' }];
  const args = declaration.children.filter((child): child is Port => child.kind === 'argument');
  const keyword = (text: string | undefined): Parts => (text ? [{ text, role: 'keyword' }] : []);
  const source = (text: string | undefined): Parts => expression(builder, text, member).parts;

  function argument(port: Port): Parts {
    const direction = keyword(port.direction === 'input' ? undefined : directionOf(port, member));
    const initial = port.default ? [{ text: isVhdl ? ':= ' : '= ' }, ...source(port.default)] : [];
    if (isVhdl) return join([[{ text: `${port.name} :` }], direction, source(port.type), initial], ' ');
    return join([direction, source(port.type), [{ text: port.name + (port.dimensions ?? '') }], initial], ' ');
  }

  function withArguments(head: Parts): Parts {
    const list = args.map(argument);
    const separator = isVhdl ? ';' : ',';
    const length = sum(head.concat(...list).map(({ text }) => text.length)) + 2 * list.length;
    if (length <= LINE_LENGTH) return [...head, { text: '(' }, ...join(list, `${separator} `), { text: ')' }];
    return [...head, { text: '(\n    ' }, ...join(list, `${separator}\n    `), { text: '\n)' }];
  }

  function subroutine({ kind, qualifiers = [], type }: Subroutine): Parts[] {
    const opening = keyword(words(...qualifiers.filter((word) => word !== 'extern'), kind));
    if (!isVhdl) return [withArguments(join([opening, source(type), name], ' '))];
    const head = join([opening, name], ' ');
    return [args.length > 0 ? withArguments(head) : head, keyword(type && 'return'), source(type)];
  }

  function macro({ default: body = '' }: Value): Parts[] {
    const head = join([keyword('`define'), name], ' ');
    return [args.length > 0 ? withArguments(head) : head, source(body.length > LINE_LENGTH ? '…' : body)];
  }

  /** Members and fields have a table below. */
  function typeDefinition({ type = '', dimensions }: Value): Parts[] {
    const definition = source(withoutBody(member));
    if (!isVhdl) return [keyword('typedef'), definition, name, source(dimensions)];
    return [keyword(definesNewType(type) ? 'type' : 'subtype'), name, keyword(type && 'is'), definition];
  }

  function phrases(): Parts[] {
    switch (declaration.kind) {
      case 'function':
      case 'task':
      case 'procedure':
        return subroutine(declaration);
      case 'macro':
        return macro(declaration);
      case 'type':
        return typeDefinition(declaration);
      case 'property':
      case 'sequence': {
        const head = join([keyword(declaration.kind), name], ' ');
        return [args.length > 0 ? withArguments(head) : head];
      }
      case 'covergroup':
        return [keyword('covergroup'), name, source(declaration.sensitivity && `@(${declaration.sensitivity})`)];
      case 'view':
        return [keyword('view'), name, keyword('of'), source(declaration.type)];
      default:
        return [keyword(declaration.kind), name];
    }
  }

  return { type: 'expression', parts: join(phrases(), ' ') };
}

/** The tree has one kind for VHDL's types and subtypes. A subtype starts with the name of a type. */
function definesNewType(definition: string): boolean {
  return VHDL_TYPE_WORDS.includes(shapeOfType(definition, 'vhdl').base.toLowerCase());
}

function join(phrases: Parts[], separator: string): Parts {
  const joined: Parts = [];
  for (const phrase of phrases) {
    if (phrase.length > 0 && joined.length > 0) joined.push({ text: separator });
    joined.push(...phrase);
  }
  return joined;
}
