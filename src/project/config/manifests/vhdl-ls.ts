// `vhdl_ls.toml`: the files of each VHDL library, as paths and globs.
import { dirname } from 'node:path';
import { languageOf } from '../../../index.js';
import { exclusionOf } from '../../files/exclude.js';
import { ConfigurationError } from '../error.js';
import { BOOLEAN, openToml, STRINGS } from '../toml-table.js';
import { placeFinder, type Collector } from './collector.js';
import { GENERAL_ADVICE } from './kinds.js';

export function readVhdlLs(path: string, collector: Collector): void {
  const name = collector.nameOf(path);
  const text = collector.textOf(path);
  const file = openToml(name, text);
  if (!file.keys.includes('libraries')) {
    throw new ConfigurationError(`${name}:1: Expected the [libraries] of a vhdl_ls.toml. ${GENERAL_ADVICE}`);
  }
  const placeOf = placeFinder(name, text);
  const pathOf = (written: string): string => collector.expandedPathOf(written, dirname(path));
  const libraries = file.table('libraries');
  for (const library of libraries.keys) {
    const table = libraries.table(library);
    const isExcluded = exclusionOf({ exclude: table.get('exclude', STRINGS)?.map(pathOf) }, collector.root);
    const isThirdParty = table.get('is_third_party', BOOLEAN);
    for (const written of table.get('files', STRINGS) ?? []) {
      const place = placeOf(written);
      for (const source of collector.filesAt(pathOf(written), place).filter((one) => !isExcluded(one))) {
        collector.addSource(source, place, { language: languageOf(source) ?? 'vhdl', library, isThirdParty });
      }
    }
  }
}
