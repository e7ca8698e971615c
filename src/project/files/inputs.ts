import { readFileSync, statSync } from 'node:fs';
import { isUnit, parse } from '../../index.js';
import type { Configuration } from '../config/configuration.js';
import { ConfigurationError } from '../config/error.js';
import { causeOf, statOf } from './disk.js';
import { exclusionOf } from './exclude.js';
import { listFolder } from './folders.js';
import { expandGlob, isGlob } from './glob.js';
import type { Sources } from './sources.js';

/** The files of one input. */
export interface InputGroup {
  paths: string[];
  /** Whether they come from a folder or a glob, so that nobody chose their order. */
  isFound: boolean;
}

/** A snippet shows one component twice. A netlist under the same extension is far longer, and is not opened for this. */
const LONGEST_SNIPPET = 256 * 1024;

/** The files that a path, a folder or a glob stands for, without those that the settings exclude. */
export function listInput(path: string, sources: Sources, settings: Configuration = {}): InputGroup {
  const name = sources.nameOf(path);
  const found = (paths: string[], problem: string): InputGroup => {
    if (paths.length === 0) throw new ConfigurationError(problem);
    const isExcluded = exclusionOf(settings, sources.root);
    return { paths: paths.filter((one) => !isExcluded(one) && !isVendorSnippet(one)), isFound: true };
  };
  if (!sources.isGiven(path)) {
    if (isGlob(name) && !statOf(path)) return found(expandGlob(path), `No file matches ${name}.`);
    if (isExistingFolder(path, name)) {
      return found(listFolder(path, true).sources, `There is no Verilog, SystemVerilog or VHDL file in ${name}.`);
    }
  }
  return { paths: [path], isFound: false };
}

function isExistingFolder(path: string, name: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw new ConfigurationError(`Cannot read ${name}: ${causeOf(error)}.`);
  }
}

/** An IP generator's `.vho`, which holds `COMPONENT mult ...` and `u : mult PORT MAP ...` to paste, and no entity. */
function isVendorSnippet(path: string): boolean {
  if (!/\.vho$/i.test(path)) return false;
  try {
    if (statSync(path).size > LONGEST_SNIPPET) return false;
    const { declarations } = parse(readFileSync(path), { language: 'vhdl' });
    return !declarations.some((one) => isUnit(one) || one.kind === 'package' || one.kind === 'architecture');
  } catch {
    // Reading it as a source will name the cause.
    return false;
  }
}
