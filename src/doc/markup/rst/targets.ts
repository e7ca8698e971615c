import { excerptText, indentOf } from '../../../source/excerpt.js';
import { skipWhile, type Lines } from '../../lines.js';

/** `.. _name: address`, or `__ address` for a link without a name. */
export const TARGET = /^\s*(?:\.\. _(?:`([^`]+)`|([^:]+)):(?!\S)|__ (?=\S+$))/;
/** `.. |name| replace:: text`. */
export const REPLACEMENT = /^\s*\.\. \|([^|]+)\| replace::/;

const normalize = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ');

/** The link targets and replacements of a comment, which may be defined after their use. */
export class Targets {
  private readonly named = new Map<string, string>();
  private readonly anonymous: string[] = [];
  private readonly replacements = new Map<string, string>();
  private anonymousUsed = 0;

  constructor(lines: Lines) {
    for (let i = 0; i < lines.length; i++) {
      const target = TARGET.exec(lines[i].text);
      const match = target ?? REPLACEMENT.exec(lines[i].text);
      if (!match) continue;
      const indent = indentOf(lines[i].text);
      const end = skipWhile(lines, i + 1, ({ text }) => indentOf(text) > indent);
      const value = excerptText(lines.slice(i, end)).slice(match[0].length).trim();
      const name = match[1] ?? match[2] ?? '_';
      if (!target) this.replacements.set(normalize(name), value.replace(/\s+/g, ' '));
      else if (name === '_') this.anonymous.push(value.replace(/\s/g, ''));
      else this.define(name, value.replace(/\s/g, ''));
      i = end - 1;
    }
  }

  define(name: string, address: string): void {
    this.named.set(normalize(name), address);
  }

  /** An empty address stands for a place in the comment itself. One target may point at another, as `other_`. */
  addressOf(name: string): string | undefined {
    const address = this.named.get(normalize(name));
    return address?.endsWith('_') ? (this.named.get(normalize(address.slice(0, -1))) ?? address) : address;
  }

  nextAnonymous(): string | undefined {
    return this.anonymous.at(this.anonymousUsed++);
  }

  /** A long one is not repeated at each use, which would let a small comment make a huge tree. */
  replacementOf(name: string): string | undefined {
    const value = this.replacements.get(normalize(name));
    return value !== undefined && value.length <= LONGEST_REPLACEMENT ? value : undefined;
  }
}

const LONGEST_REPLACEMENT = 1000;
