import { canHoldStateMachines, isUnit, type Declaration, type Instance, type StateMachine } from '../../index.js';
import type { Graphviz } from '../diagrams/graphviz.js';
import type { Drawing } from '../diagrams/index.js';
import { schematicDrawing } from '../diagrams/schematic/draw.js';
import { stateDrawing } from '../diagrams/states/draw.js';
import type { Surroundings } from './page-builder.js';
import type { Subject } from './subject.js';

/** The diagrams of a page that need Graphviz: one for each state machine, and a schematic for a unit or an architecture. */
export type Graphs = ReadonlyMap<StateMachine | Declaration, Drawing>;

/** This is the only step of a page that waits, and it has no effects, so that a site can run it some pages ahead. */
export async function drawGraphs(subject: Subject, around: Surroundings, graphviz: Graphviz): Promise<Graphs> {
  const unit = subject.owner?.declaration;
  if (!unit) return new Map();
  const drawings = new Map<StateMachine | Declaration, Promise<Drawing>>();
  const parts = [{ declaration: unit, members: subject.members }];
  for (const { owner, members } of subject.bodies) parts.push({ declaration: owner.declaration, members });
  for (const { declaration, members } of parts) {
    for (const machine of canHoldStateMachines(declaration) ? declaration.stateMachines : []) {
      drawings.set(machine, stateDrawing(machine, subject.file.language, graphviz));
    }
    if (!isUnit(unit) || !members.some((member) => member.declaration.kind === 'instance')) continue;
    const options = {
      body: declaration.kind === 'architecture' ? declaration : undefined,
      unitOf: (instance: Instance) => around.project.unitOf(instance)?.declaration,
      urlOf: (instance: Instance) => (around.inlineFigures ? unitUrlOf(instance, around) : undefined),
    };
    drawings.set(declaration, schematicDrawing(unit, options, graphviz));
  }
  return new Map(await Promise.all([...drawings].map(async ([key, drawing]) => [key, await drawing] as const)));
}

/** The address of the unit that an instance stands for. */
export function unitUrlOf(instance: Instance, around: Surroundings): string | undefined {
  const unit = around.project.unitOf(instance);
  return unit && around.urlOf(unit);
}
