import type { BlockContent, DefinitionContent, Literal, Parent, PhrasingContent, RootContent } from 'mdast';
import type { Range } from './range.js';

/** How the text of a comment is read. `javadoc` covers Doxygen too. */
export type Markup = 'markdown' | 'rst' | 'naturaldocs' | 'javadoc' | 'none';

/** Where a comment stands, seen from the declaration that it documents. */
export type Placement = 'header' | 'above' | 'inline';

/** The documentation of one declaration or bus. */
export interface Doc {
  /** The prose, without delimiters, decoration or tags. */
  text: string;
  /** The first sentence, as plain text on one line. */
  summary: string;
  /** The markup that it was read as. */
  markup: Markup;
  /** mdast nodes, whichever markup they came from. */
  blocks: RootContent[];
  /** In source order. */
  tags: Tag[];
  /** The comments that it was made from, in source order. */
  parts: DocPart[];
}

/** A tag such as `@author`, with its text. */
export interface Tag {
  /** Without its `@` or `\`. */
  name: string;
  /** What follows the name, as written. */
  text: string;
  /** The name that a `@param` describes, or several as in `a,b`. It is the first word of `text`, and not part of `blocks`. */
  parameter?: string;
  /** The `in` of `@param[in]`. */
  direction?: string;
  /** The text as mdast nodes. Absent when there is none, and for `@brief` and `@details`, which are in the doc's own. */
  blocks?: RootContent[];
  /** Where it is written. */
  range: Range;
}

/** One of the comments that make up a doc. */
export interface DocPart {
  /** Where the comment stands. */
  placement: Placement;
  /** Its own share of the prose. */
  text: string;
  /** Where it is written. */
  range: Range;
}

/** Whatever JSON can hold. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** A timing, register or logic diagram. */
export interface WaveDrom extends Literal {
  /** Tells it from other mdast nodes. */
  type: 'wavedrom';
  /** A timing diagram, a register or a logic circuit. */
  kind: 'signal' | 'reg' | 'assign';
  /** The WaveJSON, read as data. `value` has its source text. */
  diagram: { [key: string]: JsonValue };
  /** Where it is written. */
  range: Range;
}

/** A formula on lines of its own. `value` is its TeX, without the marks around it. */
export interface BlockMath extends Literal {
  /** Tells it from other mdast nodes. */
  type: 'math';
  /** Always absent. It is declared so that this type agrees with that of `mdast-util-math`. */
  meta?: string | null | undefined;
}

/** A formula inside a sentence. `value` is its TeX, without the marks around it. */
export interface InlineMath extends Literal {
  /** Tells it from other mdast nodes. */
  type: 'inlineMath';
}

/** A link to a declaration. */
export interface Reference extends Parent {
  /** Tells it from other mdast nodes. */
  type: 'reference';
  /** `pkg::class.method`, `Type.Inner` or `Type`. */
  target: string;
  /** The target may be a page of the documentation instead, so it is no fault when no declaration has that name. */
  tentative?: true;
  /** The text of the link. */
  children: PhrasingContent[];
  /** Where it is written. */
  range: Range;
}

/** A note or warning that is set off from the text. */
export interface Admonition extends Parent {
  /** Tells it from other mdast nodes. */
  type: 'admonition';
  /** `note`, `warning` and so on. */
  kind: string;
  /** What it says. */
  children: (BlockContent | DefinitionContent)[];
}

/** Terms, each followed by its description. */
export interface DefList extends Parent {
  /** Tells it from other mdast nodes. */
  type: 'defList';
  /** Each term, and then its description. */
  children: (DefListTerm | DefListDescription)[];
}

/** A term of a definition list. */
export interface DefListTerm extends Parent {
  /** Tells it from other mdast nodes. */
  type: 'defListTerm';
  /** The term. */
  children: PhrasingContent[];
}

/** What a definition list says about the term before it. */
export interface DefListDescription extends Parent {
  /** Tells it from other mdast nodes. */
  type: 'defListDescription';
  /** The description. */
  children: (BlockContent | DefinitionContent)[];
}

// Inside the module below, `Reference` would mean mdast's own type of that name.
type DeclarationLink = Reference;

declare module 'mdast' {
  interface BlockContentMap {
    wavedrom: WaveDrom;
    admonition: Admonition;
    defList: DefList;
    math: BlockMath;
  }
  interface PhrasingContentMap {
    reference: DeclarationLink;
    inlineMath: InlineMath;
  }
  interface RootContentMap {
    wavedrom: WaveDrom;
    admonition: Admonition;
    defList: DefList;
    defListTerm: DefListTerm;
    defListDescription: DefListDescription;
    reference: DeclarationLink;
    math: BlockMath;
    inlineMath: InlineMath;
  }
}
