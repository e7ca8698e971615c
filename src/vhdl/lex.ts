import { vhdlVocabulary } from '../../grammar/vhdl.js';
import { createLexer } from '../source/lexer.js';

/** All tokens of a VHDL text. */
export const lexVhdl = createLexer(vhdlVocabulary);
