import { resolve } from 'node:path';
import type { Configuration } from '../configuration.js';
import { ConfigurationError } from '../error.js';
import { settled, type UncheckedConfiguration } from '../missing.js';
import type { ReaderOptions } from '../text-file.js';
import { readBender } from './bender.js';
import { Collector } from './collector.js';
import { readCore } from './fusesoc.js';
import { GENERAL_ADVICE, manifestKindOf, refusalOf, type ManifestKind } from './kinds.js';
import { readQuartus } from './quartus.js';
import { readVhdlLs } from './vhdl-ls.js';
import { readVivado } from './vivado.js';
import { readVunit } from './vunit.js';

const READERS: Record<ManifestKind, (path: string, collector: Collector) => void> = {
  fusesoc: readCore,
  bender: readBender,
  quartus: readQuartus,
  vivado: readVivado,
  vhdl_ls: readVhdlLs,
  vunit: readVunit,
};

/**
 * Reads a FuseSoC core, a `Bender.yml`, a Quartus or Vivado project, a `vhdl_ls.toml` or a VUnit export, by its name.
 * Nothing is run or downloaded. What it lists and is not there becomes a warning.
 */
export function readManifest(path: string, options: ReaderOptions = {}): Configuration {
  return settled(openManifest(path, options), true);
}

/** As `readManifest`, but keeps the missing files apart, because some of them may be excluded. */
export function openManifest(path: string, options: ReaderOptions): UncheckedConfiguration {
  const collector = new Collector(options);
  const absolute = resolve(collector.root, path);
  const name = collector.nameOf(absolute);
  const kind = manifestKindOf(path);
  if (!kind) throw new ConfigurationError(refusalOf(name) ?? `${name} is not a manifest. ${GENERAL_ADVICE}`);
  READERS[kind](absolute, collector);
  return collector.result();
}
