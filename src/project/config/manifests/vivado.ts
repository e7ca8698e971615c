// Vivado's `.xpr`: XML with a file set for the design and one for each simulation.
import { basename, dirname, extname, join } from 'node:path';
import { languageOf, type Language } from '../../../index.js';
import { ConfigurationError } from '../error.js';
import { loadXml } from '../lazy-libraries.js';
import { isHeaderName, placeFinder, type Collector } from './collector.js';

/** The attributes of an element as strings, and its children as lists, both by name. */
type XmlElement = Readonly<Record<string, unknown>>;

const FILE_TYPES = new Map<string, Language>([
  ['Verilog', 'verilog'],
  ['SVerilog', 'systemverilog'],
  ['VHDL', 'vhdl'],
  ['VHDL2008', 'vhdl'],
  ['VHDL2019', 'vhdl'],
]);

/** A target is the name of a file set, or `simulation` for the active simulation set. */
export function readVivado(path: string, collector: Collector): void {
  const name = collector.nameOf(path);
  const text = collector.textOf(path);
  const placeOf = placeFinder(name, text);
  const [project] = childrenOf(parseXml(name, text), 'Project');
  const sets = childrenOf(project, 'FileSets', 'FileSet');
  if (sets.length === 0) throw new ConfigurationError(`${name}:1: This is not a Vivado project: it has no file set.`);
  const projectOptions = childrenOf(project, 'Configuration', 'Option');
  const chosen = chooseSets(sets, projectOptions, collector.options.targets ?? [], placeOf('<FileSets'));
  const isSimulation = chosen.some((set) => attribute(set, 'Type') === 'SimulationSrcs');

  const folder = dirname(path);
  const stem = join(folder, basename(path, extname(path)));
  const variables = { PPRDIR: folder, PSRCDIR: `${stem}.srcs`, PGENDIR: `${stem}.gen`, PCACHEDIR: `${stem}.cache` };
  const pathOf = (written: string): string => {
    const known = Object.entries(variables).find(([variable]) => written.startsWith(`$${variable}`));
    return collector.pathOf(known ? known[1] + written.slice(known[0].length + 1) : written, folder);
  };

  for (const set of withDesignSets(chosen, sets)) {
    for (const file of childrenOf(set, 'File')) {
      const written = attribute(file, 'Path') ?? '';
      const attributes = childrenOf(file, 'FileInfo', 'Attr');
      const type = attribute(childrenOf(file, 'FileInfo')[0], 'SFType');
      const isHeader = type === undefined ? isHeaderName(written) : type.endsWith('Header');
      const language = type === undefined ? languageOf(written) : FILE_TYPES.get(type);
      if ((!isHeader && !language) || !isUsed(attributes, isSimulation)) continue;
      const place = placeOf(`"${written}"`);
      const source = pathOf(written);
      if (!collector.exists(source, place)) continue;
      if (valuesOf(attributes, 'IsGlobalInclude').includes('1')) collector.globalIncludes.push(source);
      const library = valuesOf(attributes, 'Library')[0] || valuesOf(projectOptions, 'DefaultLib')[0];
      if (isHeader) collector.addHeaderPath(dirname(source), place);
      else collector.addSource(source, place, { language, library: library || 'xil_defaultlib' });
    }
    const options = childrenOf(set, 'Config', 'Option');
    for (const written of valuesOf(options, 'VerilogDir')) collector.addHeaderPath(pathOf(written), placeOf(written));
    for (const define of childrenOf(set, 'Config', 'Verilog_Define')) {
      const macro = attribute(define, 'Name');
      if (macro) collector.defines.set(macro, attribute(define, 'Val') ?? '');
    }
    const [top] = valuesOf(options, 'TopModule');
    if (top && chosen.includes(set)) collector.addTop(top, placeOf(`"TopModule" Val="${top}"`));
  }
}

function chooseSets(
  sets: XmlElement[],
  options: XmlElement[],
  targets: readonly string[],
  place: string,
): XmlElement[] {
  const ofType = (type: string): XmlElement[] => sets.filter((set) => attribute(set, 'Type') === type);
  const [designs, simulations] = [ofType('DesignSrcs'), ofType('SimulationSrcs')];
  const named = (name: string | undefined): XmlElement | undefined =>
    [...designs, ...simulations].find((set) => attribute(set, 'Name') === name);
  const byPurpose = new Map([
    ['synthesis', designs.at(0)],
    ['simulation', named(valuesOf(options, 'ActiveSimSet')[0]) ?? simulations.at(0)],
  ]);
  return (targets.length > 0 ? targets : ['synthesis']).map((target) => {
    const set = named(target) ?? byPurpose.get(target);
    if (set) return set;
    const names = [...designs, ...simulations].map((other) => attribute(other, 'Name')).join(', ');
    throw new ConfigurationError(`${place}: The project has no file set for '${target}'. Its sets are: ${names}.`);
  });
}

/** A simulation set adds to a design set, and a block that is synthesised on its own has a set to itself. */
function withDesignSets(chosen: readonly XmlElement[], sets: readonly XmlElement[]): Set<XmlElement> {
  const designOf = (set: XmlElement): XmlElement[] => {
    if (attribute(set, 'Type') !== 'SimulationSrcs') return [];
    const [name] = valuesOf(childrenOf(set, 'Config', 'Option'), 'SrcSet');
    return sets.filter((other) =>
      name ? attribute(other, 'Name') === name : attribute(other, 'Type') === 'DesignSrcs',
    );
  };
  const blocks = sets.filter((set) => attribute(set, 'Type') === 'BlockSrcs');
  return new Set([...chosen.flatMap(designOf), ...blocks, ...chosen]);
}

function isUsed(attributes: readonly XmlElement[], isSimulation: boolean): boolean {
  const has = (name: string): boolean => valuesOf(attributes, name).includes('1');
  const uses = valuesOf(attributes, 'UsedIn');
  // Vivado itself disables what the top of synthesis does not need, which a testbench still may.
  if (has('UserDisabled') || (has('AutoDisabled') && !isSimulation)) return false;
  return uses.length === 0 || uses.includes(isSimulation ? 'simulation' : 'synthesis');
}

function parseXml(name: string, text: string): XmlElement {
  const { XMLParser, XMLValidator } = loadXml();
  const wrong = (place: string, cause: string): Error =>
    new ConfigurationError(`${place}: This is not valid XML for a Vivado project: ${cause.replace(/\.$/, '')}.`);
  // Entities can be nested to fill the memory, and Vivado declares none.
  if (text.includes('<!ENTITY')) throw wrong(placeFinder(name, text)('<!ENTITY'), 'It declares an entity');
  const verdict = XMLValidator.validate(text.trimStart() === text ? text : text.replace(/<\?xml.*?\?>/, ''));
  if (verdict !== true) throw wrong(`${name}:${verdict.err.line}`, verdict.err.msg.replace(/\s+/g, ' '));
  const isArray = (_tag: string, _path: unknown, _isLeaf: boolean, isAttribute: boolean): boolean => !isAttribute;
  try {
    return new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '@', isArray }).parse(text) as XmlElement;
  } catch (error) {
    throw wrong(`${name}:1`, (error as Error).message);
  }
}

/** The elements at a path of names below one. */
function childrenOf(element: XmlElement | undefined, ...path: string[]): XmlElement[] {
  const below = (parent: XmlElement, name: string): XmlElement[] => (Array.isArray(parent[name]) ? parent[name] : []);
  return path.reduce((parents, name) => parents.flatMap((parent) => below(parent, name)), element ? [element] : []);
}

function attribute(element: XmlElement | undefined, name: string): string | undefined {
  return element?.[`@${name}`] as string | undefined;
}

/** The values of the elements `<… Name="name" Val="value"/>`. */
function valuesOf(elements: readonly XmlElement[], name: string): string[] {
  return elements.filter((one) => attribute(one, 'Name') === name).map((one) => attribute(one, 'Val') ?? '');
}
