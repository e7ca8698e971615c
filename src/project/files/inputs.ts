import { statSync } from 'node:fs';
import type { Configuration } from '../config/configuration.js';
import { ConfigurationError } from '../config/error.js';
import { causeOf, statOf } from './disk.js';
import { exclusionOf } from './exclude.js';
import { listFolder } from './folders.js';
import { expandGlob, isGlob } from './glob.js';
import { isVendorSnippet } from './snippets.js';
import type { Sources } from './sources.js';

/** The files of one input. */
export interface InputGroup {
  paths: string[];
  /** Whether they come from a folder or a glob, so that nobody chose their order. */
  isFound: boolean;
}

/** The files that a path, a folder or a glob stands for, without those that the settings exclude. */
export function listInput(path: string, sources: Sources, settings: Configuration): InputGroup {
  const name = sources.nameOf(path);
  const found = (paths: string[], problem: string): InputGroup => {
    if (paths.length === 0) throw new ConfigurationError(problem);
    const isExcluded = exclusionOf(settings, sources.root);
    return { paths: paths.filter((one) => !isExcluded(one) && !isVendorSnippet(sources.open(one))), isFound: true };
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
