import type { DeclarationBase } from './declaration.js';

/** A VHDL `alias`. */
export interface Alias extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'alias';
  /** What it stands for, as written and without a signature: `word(7 downto 0)`, `work.queues.push`. */
  of: string;
  /** Present where the alias gives one. */
  type?: string;
  /** Which overload it stands for, with the brackets: `[integer return boolean]`. */
  signature?: string;
  /** `local` when only a package body declares it. */
  qualifiers?: string[];
}

/** A VHDL `configuration`. */
export interface VhdlConfiguration extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'configuration';
  /** The entity, without a library prefix. */
  of: string;
  /** The library that stands before the entity's name, as written. */
  library?: string;
  /** The architecture that it chooses. */
  architecture?: string;
}

/** A VHDL `context` declaration. */
export interface Context extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'context';
}

/** A VHDL-2019 mode `view`. Its children are `port`s, one for each element of the record. */
export interface View extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'view';
  /** The record type. */
  type: string;
}

/** The declaration of a VHDL `attribute`. A specification, which gives one a value, is not in the tree. */
export interface Attribute extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'attribute';
  /** The type of its values. */
  type: string;
  /** `local` when only a package body declares it. */
  qualifiers?: string[];
}

/** A VHDL `file` declaration. */
export interface FileObject extends DeclarationBase {
  /** Tells it from other declarations. */
  kind: 'file';
  /** The file type, such as `text`. */
  type: string;
  /** `local` when only a package body declares it. */
  qualifiers?: string[];
}
