// What a file on a simulator's command line is, by its name or else by its content.
import { readFileSync } from 'node:fs';
import { wordSet } from '../../../grammar/words.js';
import { parse, type SourceFile } from '../../index.js';

const SOURCES = wordSet('vlog vlib verilog vhd vhdl vho vht vams f');
const LISTS = wordSet('f vc vf');
const COMMAND_FILES = wordSet('f txt cmd cf lst list');
const FOREIGN = wordSet('c cc cpp cxx o a so dll tab sdf sdc xdc upf tcl do vlt e');

function extensionOf(name: string): string {
  return /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
}

/** Wider than `languageOf`: a netlist (`.vg`), an encrypted source (`.svp`), a library or a file list counts too. */
export function isSourceName(name: string): boolean {
  const extension = extensionOf(name);
  return /^s?v[a-z]?$/.test(extension) || SOURCES.has(extension);
}

/** Whether the name is surely that of a file list. */
export function isListName(name: string): boolean {
  return LISTS.has(extensionOf(name));
}

/** Whether the name is a usual one for the list after Icarus's `-c`. */
export function mayBeCommandFile(name: string): boolean {
  return COMMAND_FILES.has(extensionOf(name));
}

/** What simulators take beside HDL: foreign code, timing, scripts and waivers. */
export function isForeignFile(name: string): boolean {
  return FOREIGN.has(extensionOf(name));
}

/** Whether a file whose name does not tell, such as `types.pkg`, declares something, or at least reads as HDL. */
export function contentOf(path: string): 'declarations' | 'valid' | 'other' {
  let file: SourceFile;
  try {
    file = parse(readFileSync(path), { markup: 'none' });
  } catch {
    return 'other';
  }
  // Any two words before a semicolon read as a signal.
  if (file.declarations.some(({ kind }) => kind !== 'signal' && kind !== 'instance')) return 'declarations';
  return file.diagnostics.some(({ severity }) => severity === 'error') ? 'other' : 'valid';
}
