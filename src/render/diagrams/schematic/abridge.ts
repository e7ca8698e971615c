import type { Bus } from '../../../index.js';
import { shorten } from '../../page/build.js';
import { groupBy, sum } from '../collections.js';

/** The nets that one line stands for. */
interface NetGroup {
  names: string[];
  bus?: Bus;
}

const MAX_LENGTH = 28;
const MAX_WORDS = 4;

/** Fits a list of nets into `most` lines: a bus stands for its ports, and `s_axi_* (19)` for names that start alike. */
export function abridgeNets(names: readonly string[], most: number, busOf: ReadonlyMap<string, Bus>): string[] {
  let groups: NetGroup[] = [...groupBy(names, (name) => busOf.get(name) ?? name).values()].map((members) => ({
    names: members,
    bus: busOf.get(members[0]),
  }));
  for (let words = MAX_WORDS; words > 0 && groups.length > most; words--) groups = mergeAlike(groups, words, most);
  if (groups.length <= most) return groups.map(lineOf);
  groups.sort((a, b) => b.names.length - a.names.length);
  const rest = sum(groups.slice(most - 1).map((group) => group.names.length));
  return [...groups.slice(0, most - 1).map(lineOf), `+${rest} more`];
}

/** Merges groups that share their first words, the largest families first, and no more than it takes to fit. */
function mergeAlike(groups: readonly NetGroup[], words: number, most: number): NetGroup[] {
  const families = groupBy(groups, ({ names, bus }) => bus ?? splitName(names[0]).slice(0, words).join(''));
  const replacements = new Map<NetGroup, NetGroup[]>();
  let excess = groups.length - most;
  for (const family of [...families.values()].sort((a, b) => b.length - a.length)) {
    if (excess <= 0 || family.length === 1) break;
    excess -= family.length - 1;
    family.forEach((group, at) =>
      replacements.set(group, at > 0 ? [] : [{ names: family.flatMap((one) => one.names) }]),
    );
  }
  return groups.flatMap((group) => replacements.get(group) ?? [group]);
}

function lineOf({ names, bus }: NetGroup): string {
  if (names.length === 1) return shorten(names[0], MAX_LENGTH);
  return `${shorten(bus?.name ?? `${sharedStart(names)}*`, MAX_LENGTH - 4)} (${names.length})`;
}

/** Joined, they are the name again. */
export function splitName(name: string): string[] {
  return name.split(/(?<=[_.])|(?<=[a-z\d])(?=[A-Z])/);
}

/** The words that all the names start with. */
export function sharedStart(names: readonly string[]): string {
  const [first, ...others] = names.map(splitName);
  const differs = first.findIndex((word, at) => others.some((other) => other[at] !== word));
  return (differs < 0 ? first : first.slice(0, differs)).join('');
}
