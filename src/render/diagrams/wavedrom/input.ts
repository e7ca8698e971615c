import type { JsonValue, WaveDrom } from '../../../index.js';
import { sum } from '../collections.js';
import { turnCrowdedNames } from './field-names.js';
import { isRecord } from './output.js';

export type WaveJson = WaveDrom['diagram'];

const MAX_DEPTH = 40;
const MAX_VALUES = 20_000;
const MAX_TEXT = 4096;
const MAX_LANES = 500;
/** Cycles in all the lanes of a timing diagram together. */
const MAX_CYCLES = 20_000;
const MAX_BITS = 4096;

/** The keys whose numbers WaveDrom loops over or sizes things by, and the largest that make sense. */
const NUMBERS = new Map(
  Object.entries({ bits: MAX_BITS, lanes: 256, period: 1000, phase: 1000, hscale: 100, hspace: 20_000, vspace: 2000 }),
);

/** Keys that hold a label, which may be a string, a number or a `tspan` list. */
const LABELS = new Set(['name', 'text']);

/** A copy that is safe to hand to WaveDrom. Throws if the diagram would take too long to draw. */
export function checkInput(kind: WaveDrom['kind'], diagram: WaveJson): WaveJson {
  const source = copy(diagram, 0, { left: MAX_VALUES }) as WaveJson;
  const content = source[kind];
  if (!Array.isArray(content) || content.length === 0) throw new Error(`'${kind}' must be a list that is not empty`);
  for (const other of ['signal', 'reg', 'assign']) if (other !== kind) delete source[other];
  const config = isRecord(source.config) ? source.config : {};
  source.config = config;
  if (kind === 'signal') checkSignals(content, config);
  if (kind === 'reg') checkFields(content, config);
  return source;
}

function copy(value: JsonValue, depth: number, budget: { left: number }): JsonValue {
  if (depth > MAX_DEPTH) throw new Error(`it is nested more than ${MAX_DEPTH} levels deep`);
  if (--budget.left < 0) throw new Error(`it has more than ${MAX_VALUES} values`);
  if (typeof value === 'string' && value.length > MAX_TEXT) {
    throw new Error(`it has a string of more than ${MAX_TEXT} characters`);
  }
  if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1, budget));
  if (!isRecord(value)) return value;
  const result: WaveJson = {};
  for (const [key, item] of Object.entries(value)) {
    // `rect` is a set of raw attributes, and `length` would pass an object off as a list.
    if (item === null || key === '__proto__' || key === 'rect' || key === 'length') continue;
    const most = NUMBERS.get(key);
    // WaveDrom has a default for what is not a number.
    if (most !== undefined && Number.isNaN(numberOf(item))) continue;
    const copied = most === undefined ? copy(item, depth + 1, budget) : checkNumber(key, item, most);
    result[key] = LABELS.has(key) ? asLabel(copied) : copied;
  }
  return result;
}

function numberOf(value: JsonValue): number {
  return typeof value === 'number' || typeof value === 'string' ? Number(value) : NaN;
}

function checkNumber(key: string, value: JsonValue, most: number): number {
  const number = numberOf(value);
  const least = key === 'phase' || key === 'hbounds' ? -most : 0;
  if (number >= least && number <= most) return number;
  throw new Error(`'${key}' must be a number from ${least} to ${most}`);
}

/** WaveDrom copies a list into the SVG as an element. Here it can only be a `tspan`. */
function asLabel(value: JsonValue): JsonValue {
  if (!Array.isArray(value)) return isRecord(value) ? '' : value;
  const attributes = isRecord(value[1]) ? value[1] : undefined;
  return ['tspan', attributes ?? {}, ...value.slice(attributes ? 2 : 1).map(asLabel)];
}

/** The signals of a timing diagram, out of the lists that group them. */
function lanesIn(item: JsonValue): WaveJson[] {
  if (Array.isArray(item)) return item.flatMap(lanesIn);
  return isRecord(item) ? [item] : [];
}

function checkSignals(signals: JsonValue[], config: WaveJson): void {
  const lanes = lanesIn(signals);
  if (lanes.length > MAX_LANES) throw new Error(`it has ${lanes.length} signals, and at most ${MAX_LANES} are drawn`);
  const bounds = Array.isArray(config.hbounds)
    ? config.hbounds.map((bound) => checkNumber('hbounds', bound, MAX_CYCLES))
    : [];
  config.hbounds = bounds;
  const scale = Math.max(1, Number(config.hscale ?? 1));
  const lengthOf = (text?: JsonValue): number => (typeof text === 'string' ? text.length : 0);
  const cyclesIn = ({ wave, over, under, period }: WaveJson): number =>
    Math.abs(bounds[0] ?? 0) +
    Math.max(...[wave, over, under].map(lengthOf)) * Math.max(1, Number(period ?? 1)) * scale;
  const cycles = Math.ceil(sum(lanes.map(cyclesIn)));
  if (cycles > MAX_CYCLES) throw new Error(`its signals have ${cycles} cycles, and at most ${MAX_CYCLES} are drawn`);
  for (const lane of lanes) if (Array.isArray(lane.data)) lane.data = lane.data.map((item) => asLabel(item ?? ''));
}

function checkFields(content: JsonValue[], config: WaveJson): void {
  const fields = content.filter(isRecord).filter((field) => typeof field.bits === 'number');
  if (fields.length < content.length) throw new Error("each field of 'reg' needs its 'bits'");
  const bits = Math.max(sum(fields.map((field) => Number(field.bits))), fields.length, Number(config.bits ?? 0));
  if (bits > MAX_BITS) throw new Error(`it has ${bits} bits, and at most ${MAX_BITS} are drawn`);
  // A label that is a number is written bit by bit, and each lane that a field touches repeats its labels.
  const labelsIn = ({ name, attr, bits }: WaveJson): number =>
    sum([name, attr].flat().map((label) => (typeof label === 'number' ? Number(bits) : 1)));
  const labels = sum(fields.map(labelsIn)) * Math.max(1, Number(config.lanes ?? 1));
  if (labels > MAX_VALUES) throw new Error(`it has up to ${labels} labels, and at most ${MAX_VALUES} are drawn`);
  for (const field of fields) if (Array.isArray(field.attr)) field.attr = field.attr.map(asLabel);
  turnCrowdedNames(fields, config);
}
