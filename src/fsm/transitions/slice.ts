import { getOrMake } from '../../collections.js';
import type { Driver, Fork, Way } from '../behaviour/behaviour.js';
import type { Stage, Update } from '../machine/flow.js';

/** The statements of a driver, cut down to those that assign one variable. */
export type Slice = (Update | SlicedFork)[];

export interface SlicedFork {
  fork: Fork;
  arms: Map<number, Slice>;
}

/** A slice for each driver that assigns the stage's variable. */
export function slicesOf({ updates }: Stage): Slice[] {
  const roots = new Map<Driver, Slice>();
  const forks = new Map<Fork, SlicedFork>();
  const sliceAt = (way: Way | undefined, driver: Driver): Slice => {
    if (!way) return getOrMake(roots, driver, () => []);
    let sliced = forks.get(way.fork);
    if (!sliced) {
      forks.set(way.fork, (sliced = { fork: way.fork, arms: new Map() }));
      sliceAt(way.fork.way, driver).push(sliced);
    }
    return getOrMake(sliced.arms, way.arm, () => []);
  };
  for (const update of updates) {
    if (update.write.driver.timing !== 'initial') sliceAt(update.write.way, update.write.driver).push(update);
  }
  return [...roots.values()];
}
