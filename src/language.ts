import { looksLikeVhdl } from '../grammar/vhdl.js';
import type { Language } from './ast/file.js';

const EXTENSIONS = new Map<string, Language>([
  ['v', 'verilog'],
  ['vh', 'verilog'],
  ['vl', 'verilog'],
  ['vlog', 'verilog'],
  ['sv', 'systemverilog'],
  ['svh', 'systemverilog'],
  ['svi', 'systemverilog'],
  ['sva', 'systemverilog'],
  ['vhd', 'vhdl'],
  ['vhdl', 'vhdl'],
  ['vho', 'vhdl'],
  ['vht', 'vhdl'],
]);

const INCLUDE_EXTENSIONS = ['vh', 'svh', 'svi', 'h', 'inc'];

/** The language that a path's extension stands for, in any letter case. */
export function languageOf(path: string): Language | undefined {
  return EXTENSIONS.get(extensionOf(path));
}

/** The language of a text whose path does not say. */
export function guessLanguage(text: string): Language {
  return looksLikeVhdl(text) ? 'vhdl' : 'systemverilog';
}

/** Whether the extension is that of a file which is meant to be included. */
export function isIncludeFile(path: string): boolean {
  return INCLUDE_EXTENSIONS.includes(extensionOf(path));
}

function extensionOf(path: string): string {
  return path.includes('.') ? path.slice(path.lastIndexOf('.') + 1).toLowerCase() : '';
}
