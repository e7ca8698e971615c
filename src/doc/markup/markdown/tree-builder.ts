import { Parser } from 'htmlparser2';
import type { BlockContent, RootContent } from 'mdast';
import type { Range } from '../../../ast/range.js';
import { LIMITS } from '../../../limits.js';
import { isBlockTag } from '../html-tags.js';
import { appendNode, text } from '../nodes.js';
import { buildElement, toBlocks, type MarkupElement } from './elements.js';

/** An element that Markdown opened. HTML that opens inside it ends with it, so each has its own parser. */
interface Scope {
  element: MarkupElement | undefined;
  html?: Parser;
}

/** Builds mdast from Markdown's constructs and the HTML tags between them, without recursion. */
export class TreeBuilder {
  /** Whether some elements were left out because they nest too deeply. Their content is kept. */
  isTooDeep = false;
  private readonly root: RootContent[] = [];
  private readonly elements: MarkupElement[] = [];
  private readonly scopes: Scope[] = [{ element: undefined }];
  private locateTag: (() => Range) | undefined;

  add(node: RootContent): void {
    const siblings = this.elements.at(-1)?.children ?? this.root;
    const followsBreak = node.type === 'text' && siblings.at(-1)?.type === 'break';
    appendNode(siblings, followsBreak ? text(node.value.replace(/^[ \n]+/, '')) : node);
  }

  /** Returns the element for its details to be filled in. */
  open(name: string, attributes: MarkupElement['attributes'], range: () => Range): MarkupElement {
    const element = { name, attributes, children: [], range };
    const fits = this.hasRoom();
    if (fits) this.elements.push(element);
    this.scopes.push({ element: fits ? element : undefined });
    return element;
  }

  close(): void {
    const scope = this.scopes.pop();
    scope?.html?.end();
    if (scope?.element) this.closeElement();
  }

  /** The HTML parser knows which elements a tag opens, closes and implicitly closes. */
  addTag(written: string, name: string, locate: () => Range): void {
    if (written[1] !== '/' && !this.hasRoom()) return;
    this.locateTag = locate;
    const scope = this.scopes[this.scopes.length - 1];
    scope.html ??= new Parser({
      onopentag: (name, attributes) =>
        void this.elements.push({ name, attributes, children: [], range: this.locateTag ?? locate }),
      onclosetag: () => this.closeElement(),
    });
    if (isBlockTag(name) && written[1] !== '/') this.endUnclosed(scope.html);
    scope.html.write(written);
  }

  /** The parser only looks at the innermost element for what a tag ends, and would put a list inside an unclosed `<b>`. */
  private endUnclosed(html: Parser): void {
    for (let open = this.elements.at(-1); open; open = this.elements.at(-1)) {
      if (isBlockTag(open.name) && open.name !== 'p') return;
      html.write(`</${open.name}>`);
      if (this.elements.at(-1) === open) return;
    }
  }

  finish(): BlockContent[] {
    this.close();
    return toBlocks(this.root);
  }

  private hasRoom(): boolean {
    const hasRoom = this.elements.length <= LIMITS.nesting;
    this.isTooDeep ||= !hasRoom;
    return hasRoom;
  }

  private closeElement(): void {
    const element = this.elements.pop();
    if (element) for (const node of buildElement(element)) this.add(node);
  }
}
