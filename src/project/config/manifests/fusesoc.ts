// FuseSoC's `.core` files: a target names file sets, and those name files and other cores.
import { dirname } from 'node:path';
import { addTo } from '../../../collections.js';
import { languageOf, type Language } from '../../../index.js';
import { isMissing } from '../missing.js';
import type { Collector } from './collector.js';
import { listOf, parseCoreName, parseRequirement, satisfies, wordsUnder, type Requirement } from './core-file.js';
import { Core, CoreLibrary } from './core-library.js';
import type { YamlValue } from './yaml.js';

/** A core as the design uses it. */
interface Use {
  core: Core;
  target: YamlValue;
  flags: ReadonlySet<string>;
}

const FILE_TYPES = new Map<string, Language>([
  ['verilogsource', 'verilog'],
  ['systemverilogsource', 'systemverilog'],
  ['vhdlsource', 'vhdl'],
]);

/** Of the names given as targets, those that the core has no target for are flags. */
export function readCore(path: string, collector: Collector): void {
  const top = new Core(path, collector.textOf(path), collector.nameOf(path));
  const library = new CoreLibrary(top, collector);
  const targets = top.content.get('targets');
  const asked = collector.options.targets ?? [];
  const named = asked.filter((name) => targets.entries().has(name));
  const userFlags = asked.filter((name) => !named.includes(name));
  const texts: string[] = [];
  for (const name of named.length > 0 ? named : [defaultTarget(top, userFlags, collector)]) {
    const target = targets.isAbsent ? allFileSets(top) : targets.get(name);
    const flags = flagsOf(name, target, userFlags);
    const topUse = { core: top, target, flags: new Set([...flags, 'is_toplevel']) };
    const uses = new Dependencies(library, collector, flags).resolve(topUse);
    for (const use of uses) {
      for (const fileSet of fileSetsOf(use)) addFiles(fileSet, use, collector);
      warnOfGenerators(use, collector);
    }
    addDefines(uses, collector);
    for (const [text, { place }] of activeWords(topUse, target, 'toplevel')) {
      for (const unit of text.trim().split(/\s+/)) collector.addTop(unit, place);
    }
    texts.push(...uses.map(({ core }) => core.text));
  }
  const isFlag = (name: string): boolean => name.startsWith('tool_') || texts.some((text) => testsFlag(text, name));
  const unknown = userFlags.find((name) => !isFlag(name));
  if (unknown === undefined) return;
  const message = `The core has no target or flag '${unknown}'. ${listTargets(top)}`;
  if (named.length === 0) throw targets.error(message);
  collector.warn(targets.place, message);
}

/** Whether the text of a core has a condition on a flag, as `fast ? (a.v)` has on `fast`. */
function testsFlag(text: string, flag: string): boolean {
  return text.match(/[\w.-]+(?=\s*\?)/g)?.includes(flag) ?? false;
}

function listTargets({ content }: Core): string {
  return `Its targets are: ${[...content.get('targets').entries().keys()].join(', ') || 'none'}.`;
}

function defaultTarget(top: Core, userFlags: readonly string[], collector: Collector): string {
  const targets = top.content.get('targets');
  const names = [...targets.entries().keys()];
  if (names.length === 0 || names.includes('default')) return 'default';
  const problem = `The core has no target '${userFlags[0] ?? 'default'}'.`;
  if (names.length > 1) throw targets.error(`${problem} Choose one with --target. ${listTargets(top)}`);
  collector.warn(targets.place, `${problem} Its only target, '${names[0]}', is read.`);
  return names[0];
}

/** The target of a top core that has none. */
function allFileSets({ content }: Core): YamlValue {
  const fileSets = content.get('filesets');
  const names = [...fileSets.entries().keys()].map((name) => fileSets.with(name));
  return fileSets.with(new Map([['filesets', fileSets.with(names)]]));
}

function flagsOf(name: string, target: YamlValue, userFlags: readonly string[]): Set<string> {
  const flags = new Set([...userFlags, `target_${name}`]);
  const tool = target.get('default_tool').text();
  if (tool && !userFlags.some((flag) => flag.startsWith('tool_'))) flags.add(`tool_${tool}`);
  for (const [flag, value] of target.get('flags').entries()) {
    if (value.isTrue) flags.add(flag);
    else if (!isFalse(value.text())) flags.add(`${flag}_${value.text()}`);
  }
  return flags;
}

function isFalse(text = 'false'): boolean {
  return ['false', 'no', 'off'].includes(text.toLowerCase());
}

/** The entries of a list whose conditions hold, each with the value that it stands in. */
function activeWords({ flags }: Use, map: YamlValue, key: string): [string, YamlValue][] {
  return listOf(map, key).flatMap((item) => wordsUnder(flags, item).map((word): [string, YamlValue] => [word, item]));
}

function fileSetsOf(use: Use): YamlValue[] {
  const fileSets = use.core.content.get('filesets').entries();
  return activeWords(use, use.target, 'filesets').map(([name, item]) => {
    const fileSet = fileSets.get(name);
    if (!fileSet)
      throw item.error(`There is no fileset '${name}'. The filesets are: ${[...fileSets.keys()].join(', ')}.`);
    return fileSet;
  });
}

/** Finds the cores that a top needs, each once. */
class Dependencies {
  /** All that any core asks of each name. A version is picked that meets them all, if there is one. */
  private readonly requirements = new Map<string, Requirement[]>();
  private readonly mapping = new Map<string, string>();

  constructor(
    private readonly library: CoreLibrary,
    private readonly collector: Collector,
    private readonly flags: ReadonlySet<string>,
  ) {}

  /** Dependencies come before the cores that need them. */
  resolve(top: Use): Use[] {
    for (const [virtual, provider] of top.core.content.get('mapping').entries()) {
      this.mapping.set(parseCoreName(virtual).name, parseCoreName(provider.text() ?? '').name);
    }
    // The first walk only gathers the requirements, because a later one may rule out an earlier choice.
    this.walk(top, () => {});
    const absent = new Set<string>();
    return this.walk(top, (name, written, { place }) => {
      if (!absent.has(name)) this.collector.warn(place, this.whyAbsent(name, written));
      absent.add(name);
    });
  }

  private walk(top: Use, onAbsent: (name: string, written: string, item: YamlValue) => void): Use[] {
    const uses = new Map<Core, Use>();
    const visit = (use: Use, open: readonly string[]): void => {
      for (const [written, item] of fileSetsOf(use).flatMap((fileSet) => activeWords(use, fileSet, 'depend'))) {
        const required = parseRequirement(written);
        const core = this.pick(required);
        if (!core) onAbsent(required.name, written, item);
        else if (!uses.has(core)) {
          this.collector.checkCycle(open, core.path, item.place);
          visit({ core, target: core.content.get('targets').get('default'), flags: this.flags }, [...open, core.path]);
        }
      }
      uses.set(use.core, use);
    };
    visit(top, [top.core.path]);
    return [...uses.values()];
  }

  private pick(required: Requirement): Core | undefined {
    const { library, requirements } = this;
    const mapped = this.mapping.get(required.name);
    addTo(requirements, required.name, required);
    const all = requirements.get(required.name) ?? [];
    const versions = library.versionsOf(required.name);
    if (mapped === undefined && versions.length > 0) {
      const meeting = (wanted: readonly Requirement[]): Core | undefined =>
        versions.find(({ version }) => wanted.every((one) => satisfies(version, one)));
      const own = meeting([required]);
      // Where no version meets them all, the first requirement decides, so that the design has the core only once.
      return own && (meeting(all) ?? meeting(all.slice(0, 1)) ?? own);
    }
    // A virtual core: a provider that the design already has keeps a second one from declaring the same units.
    const providers = mapped === undefined ? library.providersOf(required.name) : [mapped];
    return library.versionsOf(providers.find((name) => requirements.has(name)) ?? providers[0]).at(0);
  }

  private whyAbsent(name: string, written: string): string {
    const versions = this.library.versionsOf(name).map(({ version = '0' }) => version);
    const advice = versions.length > 0 ? `Only ${versions.join(', ')} is here.` : 'Name its folder with --cores-root.';
    return `The dependency ${written} was not found. ${advice}`;
  }
}

function addFiles(fileSet: YamlValue, { core, flags }: Use, collector: Collector): void {
  const pathOf = (written: string): string => collector.expandedPathOf(written, dirname(core.path));
  const provider = core.content.get('provider');
  for (const item of listOf(fileSet, 'files')) {
    const entries = item.isMap ? [...item.entries()] : [[item.text() ?? '', item.with(undefined)] as const];
    for (const [written, attributes] of entries) {
      const attribute = (key: string): string | undefined => attributes.get(key).text() ?? fileSet.get(key).text();
      const type = attribute('file_type')?.split('-')[0].toLowerCase();
      for (const path of wordsUnder(flags, item, written).map(pathOf)) {
        const language = type === undefined ? languageOf(path) : FILE_TYPES.get(type);
        if (!language) continue;
        if (!provider.isAbsent && isMissing(path)) {
          collector.warn(provider.place, `The sources of ${core.name} are not here, and are never downloaded.`);
        } else if (attributes.get('is_include_file').isTrue) {
          const folder = attributes.get('include_path').text();
          if (collector.exists(path, item.place)) {
            collector.addHeaderPath(folder === undefined ? dirname(path) : pathOf(folder), item.place);
          }
        } else collector.addSource(path, item.place, { language, library: attribute('logical_name') });
        for (const [name, body] of attributes.get('define').entries()) define(name, body.text() ?? '', collector);
      }
    }
  }
}

function warnOfGenerators({ target, flags }: Use, collector: Collector): void {
  const generators = listOf(target, 'generate').flatMap((item) =>
    item.isMap ? [...item.entries().keys()] : wordsUnder(flags, item),
  );
  if (generators.length > 0) {
    collector.warn(target.place, `Generators are never run, so the files of ${generators.join(', ')} are not read.`);
  }
}

/** A target may set a parameter that one of its dependencies declares. */
function addDefines(uses: readonly Use[], collector: Collector): void {
  const declared = new Map<string, YamlValue>();
  for (const use of uses) {
    for (const [name, parameter] of use.core.content.get('parameters').entries()) declared.set(name, parameter);
    for (const [written] of activeWords(use, use.target, 'parameters')) {
      const [, name, given] = /^([^=]*)(?:=(.*))?$/s.exec(written) ?? [];
      const parameter = declared.get(name);
      if (!parameter || !wordsUnder(use.flags, parameter.get('paramtype')).includes('vlogdefine')) continue;
      const body = given ?? parameter.get('default').text();
      if (body !== undefined) define(name, body, collector);
    }
  }
}

/** A switch that is off is not defined, since sources test it with `ifdef`. */
function define(name: string, body: string, { defines }: Collector): void {
  if (body.toLowerCase() === 'false') defines.delete(name);
  else defines.set(name, body.toLowerCase() === 'true' ? '1' : body);
}
