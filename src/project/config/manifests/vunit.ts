// The JSON that a VUnit script writes with `--export-json`: files in compile order, each with its library.
import { loadJson5Parser } from '../../../lazy-libraries.js';
import { dirname } from 'node:path';
import { ConfigurationError } from '../error.js';
import { placeFinder, type Collector } from './collector.js';
import { GENERAL_ADVICE } from './kinds.js';

interface Export {
  export_format_version?: { major?: unknown };
  files?: ({ file_name?: unknown; library_name?: unknown } | null)[];
}

/** The libraries that VUnit adds from its own installation. */
const BUILT_IN = ['vunit_lib', 'osvvm'];

export function readVunit(path: string, collector: Collector): void {
  const name = collector.nameOf(path);
  const text = collector.textOf(path);
  const placeOf = placeFinder(name, text);
  const wrong = (key: string, message: string): Error => new ConfigurationError(`${placeOf(`"${key}"`)}: ${message}`);
  const { export_format_version: version, files } = parseJson(name, text) ?? {};
  if (!version) throw wrong('', `This is not what VUnit writes with --export-json. ${GENERAL_ADVICE}`);
  if (version.major !== 1)
    throw wrong('major', `Only version 1 of VUnit's export is read, not ${JSON.stringify(version.major)}.`);
  if (!Array.isArray(files)) throw wrong('files', "Expected a list in 'files'.");
  for (const file of files) {
    const written = file?.file_name;
    if (typeof written !== 'string') throw wrong('files', "Expected a 'file_name' in each of the 'files'.");
    const library = typeof file?.library_name === 'string' ? file.library_name : undefined;
    collector.addSource(collector.pathOf(written, dirname(path), collector.root), placeOf(JSON.stringify(written)), {
      library,
      isThirdParty: BUILT_IN.includes(library ?? ''),
    });
  }
}

function parseJson(name: string, text: string): Export | null {
  try {
    return JSON.parse(text) as Export | null;
  } catch {
    // JSON5 is slower, but names the line of a fault. What it forgives does no harm.
    try {
      return loadJson5Parser()<Export | null>(text);
    } catch (error) {
      const { lineNumber, message } = error as Error & { lineNumber: number };
      const cause = message.replace(/^JSON5: | at \d+:\d+$/g, '');
      throw new ConfigurationError(`${name}:${lineNumber}: This is not valid JSON: ${cause}.`);
    }
  }
}
