import { wordList } from './words.js';

/** IEEE 1076-1993. */
export const VHDL_KEYWORDS =
  wordList(`abs access after alias all and architecture array assert attribute begin block body buffer
  bus case component configuration constant disconnect downto else elsif end entity exit file for function generate
  generic group guarded if impure in inertial inout is label library linkage literal loop map mod nand new next nor not
  null of on open or others out package port postponed procedure process pure range record register reject rem report
  return rol ror select severity shared signal sla sll sra srl subtype then to transport type unaffected units until use
  variable wait when while with xnor xor`);

/**
 * Reserved from 2002 on, and so in use as names in older code. They are lexed as identifiers, and the parser knows them
 * by their place.
 */
export const VHDL_CONTEXTUAL_KEYWORDS = wordList(`assume context cover default fairness force parameter private property
  protected release restrict sequence strong view vmode vpkg vprop vunit`);
