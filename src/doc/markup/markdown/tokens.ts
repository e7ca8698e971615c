import type { Token } from 'markdown-it';
import type { AlignType, RootContent } from 'mdast';
import type { Range } from '../../../ast/range.js';
import type { ExcerptLine } from '../../../source/excerpt.js';
import { lineFrom, JoinedLines } from '../../lines.js';
import { readDiagram } from '../../wavedrom.js';
import { math } from '../formulas.js';
import { code, image, inlineCode, text } from '../nodes.js';
import { reportNesting } from '../markup-reader.js';
import { endsInBreak, type MarkdownEnvironment } from './environment.js';
import { paragraphBreak, type MarkupElement } from './elements.js';
import { markdownEngine } from './engine.js';
import { cellsOf } from './pipe-tables.js';
import { readSimpleInline } from './simple-inline.js';
import { TreeBuilder } from './tree-builder.js';

/** Turns markdown-it's block tokens into mdast, reading the inline content of each on the way. */
export class TokenReader {
  private readonly tree = new TreeBuilder();
  private readonly lists: { element: MarkupElement; level: number }[] = [];
  private table: MarkupElement | undefined;
  /** Where the last inline content ended, so that equal cells of a row are told apart. */
  private cursor = { line: 0, column: 0 };

  constructor(private readonly environment: MarkdownEnvironment) {}

  read(tokens: Token[]): RootContent[] {
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      if (token.map && token.map[0] !== this.cursor.line) this.cursor = { line: token.map[0], column: 0 };
      if (token.type === 'paragraph_open') {
        this.addParagraph(token, tokens[i + 1]);
        i += 2;
      } else if (token.type === 'inline') {
        if (tokens[i + 2]?.type === 'tr_close') this.takeExtraCells(token);
        for (const child of this.parseInline(token)) this.add(child);
      } else this.add(token);
    }
    const blocks = this.tree.finish();
    if (this.tree.isTooDeep) reportNesting(this.environment.source, this.environment.lines[0].offset);
    return blocks;
  }

  private addParagraph(opening: Token, inline: Token): void {
    const list = this.lists.at(-1);
    if (list && opening.level === list.level + 2 && !opening.hidden) list.element.spread = true;
    // With link definitions, any `[word]` may be a link.
    const simple =
      !this.environment.references && this.isUnbroken(inline) ? readSimpleInline(inline.content) : undefined;
    if (simple) {
      this.tree.open('p', {}, this.locator(opening));
      for (const node of simple) this.tree.add(node);
      this.tree.close();
    } else this.addRichParagraph(opening, inline);
  }

  /** Whether its lines join as they are: markdown-it removes indentation, and looks for hard breaks. */
  private isUnbroken({ content, map }: Token): boolean {
    const { lines, source } = this.environment;
    if (!content.includes('\n')) return true;
    return !/\n[ \t]/.test(content) && !lines.slice(map?.[0], map?.[1]).some((line) => endsInBreak(line, source));
  }

  private addRichParagraph(opening: Token, inline: Token): void {
    const children = this.parseInline(inline);
    // An HTML list or table may go on after an empty line, so it must not end with the paragraph.
    const holdsBlocks = children.some(({ block }) => block);
    if (!holdsBlocks) this.tree.open('p', {}, this.locator(opening));
    for (const child of children) this.add(child);
    if (holdsBlocks) this.tree.add(paragraphBreak());
    else this.tree.close();
  }

  /** markdown-it drops the cells that the header has no column for. They stay in the last one instead. */
  private takeExtraCells(last: Token): void {
    const columns = this.table?.align?.length ?? 0;
    const cells = cellsOf(this.environment.lines[this.cursor.line].text.replace(/^[\s>]+/, ''));
    if (cells.length > columns && cells[columns - 1].trim() === last.content)
      last.content = cells
        .slice(columns - 1)
        .join('|')
        .trim();
  }

  private parseInline(token: Token): Token[] {
    const { environment } = this;
    const { line, column } = this.cursor;
    const texts = token.content.split('\n');
    const start = Math.max(0, environment.lines[line].text.indexOf(texts[0], column));
    const breaks = (i: number): boolean =>
      i < texts.length - 1 && endsInBreak(environment.lines[line + i], environment.source);
    const content = texts.map((text, i) => (breaks(i) ? `${text}  ` : text)).join('\n');
    this.cursor = { line, column: start + content.length };
    let prose: JoinedLines | undefined;
    environment.locate = (from, to) => (prose ??= this.findInSource(content, line, start)).range(from, to);
    const children: Token[] = [];
    const markdown = markdownEngine();
    markdown.inline.parse(content, markdown, environment, children);
    return children;
  }

  private findInSource(content: string, firstLine: number, start: number): JoinedLines {
    const { lines, source } = this.environment;
    const found = content.split('\n').map((text, i): ExcerptLine => {
      const line = lines[Math.min(firstLine + i, lines.length - 1)];
      return { text, offset: line.offset + (i === 0 ? start : line.text.length - text.trimEnd().length) };
    });
    return new JoinedLines(found, source);
  }

  private locator({ meta }: Token): () => Range {
    const { locate } = this.environment;
    return () => locate(Number(meta?.start ?? 0), Number(meta?.end ?? 0));
  }

  private add(token: Token): void {
    if (token.meta?.label && token.type !== 'reference_definition')
      this.environment.usedLabels.add(String(token.meta.label));
    if (token.nesting > 0) this.open(token);
    else if (token.nesting < 0) {
      if (token.tag === 'ul' || token.tag === 'ol') this.lists.pop();
      this.tree.close();
    } else if (token.type === 'html_inline') this.tree.addTag(token.content, token.tag, this.locator(token));
    else for (const node of this.leavesOf(token)) this.tree.add(node);
  }

  private open(token: Token): void {
    const attributes = token.attrs ? Object.fromEntries(token.attrs.map(([name, value]) => [name, String(value)])) : {};
    const element = this.tree.open(token.tag, attributes, this.locator(token));
    if (token.tag === 'ul' || token.tag === 'ol') this.lists.push({ element, level: token.level });
    else if (token.tag === 'table') this.table = Object.assign(element, { align: [] });
    else if (token.tag === 'th') this.table?.align?.push((attributes.style?.split(':')[1] ?? null) as AlignType);
  }

  private leavesOf(token: Token): RootContent[] {
    switch (token.type) {
      case 'nodes':
        return token.meta?.nodes as RootContent[];
      case 'softbreak':
        return [text('\n')];
      case 'hardbreak':
        return [{ type: 'break' }];
      case 'hr':
        return [{ type: 'thematicBreak' }];
      case 'code_inline':
        return [inlineCode(token.content)];
      case 'code_block':
      case 'fence':
        return [this.readCode(token)];
      case 'image':
        return [image(String(token.attrGet('src')), altOf(token), token.attrGet('title')?.toString())];
      default:
        return [text(token.content)];
    }
  }

  private readCode({ type, content, info, map }: Token): RootContent {
    const { lines, source } = this.environment;
    const first = (map?.[0] ?? 0) + (type === 'fence' ? 1 : 0);
    // The empty lines that `withVerbatimApart` added have the offset of the next line, and are not part of the code.
    const isGap = (line: number): boolean => lines[line].text === '' && lines[line].offset === lines[line + 1]?.offset;
    const texts = content === '' ? [] : content.replace(/\n$/, '').split('\n');
    const value = texts.filter((_, i) => !isGap(first + i)).join('\n');
    const [lang, ...meta] = markdownEngine().utils.unescapeAll(info).trim().split(/\s+/);
    if (lang === 'math') return math(value);
    if (lang.toLowerCase() !== 'wavedrom' || !map)
      return { ...code(value, lang), ...(meta.length > 0 && { meta: meta.join(' ') }) };
    const whole = lines.slice(map[0], map[1]);
    const body = texts.map(({ length }, i) => lineFrom(whole[i + 1], Math.max(0, whole[i + 1].text.length - length)));
    return readDiagram(body, whole, source);
  }
}

function altOf({ type, content, children }: Token): string {
  if (children) return children.map(altOf).join('');
  return type.endsWith('break') ? '\n' : content;
}
