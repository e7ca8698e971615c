import { groupBy } from '../collections.js';
import type { InstanceBlock, Pin } from './pins.js';

/**
 * Instances of one name on the same nets are the branches of a generate: one of them is built. They become one block,
 * which lists each branch's unit.
 */
export function mergeVariants(
  blocks: readonly InstanceBlock[],
  pins: readonly Pin[],
): { blocks: InstanceBlock[]; pins: Pin[] } {
  const pinsOf = groupBy(pins, ({ block }) => block);
  const netsOf = (block: InstanceBlock): Set<Pin['net']> => new Set(pinsOf.get(block)?.map(({ net }) => net));
  const kept: InstanceBlock[] = [];
  for (const block of blocks) {
    const { name } = block.instance;
    const nets = netsOf(block);
    const isAlike = (other: Set<Pin['net']>): boolean =>
      other.size === nets.size && [...other].every((net) => nets.has(net));
    const first = kept.find((other) => name !== '' && other.instance.name === name && isAlike(netsOf(other)));
    if (first) first.variants.push(block.instance);
    else kept.push(block);
  }
  return { blocks: kept, pins: kept.flatMap((block) => pinsOf.get(block) ?? []) };
}
