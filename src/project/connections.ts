import type { Connection, Instance } from '../ast/declaration.js';
import type { Range } from '../ast/range.js';
import { connectionSpansOf } from '../outline/facts.js';
import { nodeOf } from './internals.js';
import type { Project, Span } from './project.js';

/** Where one connection is written. As in a tree, a range has a `path` if it lies in an included file. */
export interface ConnectionRanges {
  /** Absent when the connection is made by position. */
  name?: Range;
  /** Empty when nothing is written there. For `.clk` it is the name. */
  value: Range;
}

/** Where the parameters and connections of an instance are written. An instance that is not the project's has none. */
export function connectionRangesOf(project: Project, instance: Instance): Map<Connection, ConnectionRanges> {
  const found = nodeOf(project, instance);
  if (!found) return new Map();
  const { node, reading } = found;
  const home = project.locate(instance)?.file.path;
  const rangeOf = (span: Span): Range => {
    const { start, end, path = reading.file.path } = reading.rangeOf(span);
    return path === home ? { start, end } : { start, end, path };
  };
  const connections = [...instance.parameters, ...instance.connections];
  return new Map(
    connectionSpansOf(node).map(({ name, value }, at) => [
      connections[at],
      { ...(name && { name: rangeOf(name) }), value: rangeOf(value) },
    ]),
  );
}
