import { judgeConnections } from '../connections.js';
import type { Mapping } from '../instances.js';
import type { Rule } from '../rule.js';
import { capitalized, counted, describe } from '../wording.js';

/** Reports `.rst(rst)` where the unit's port is `rst_n`. */
export const unknownConnection: Rule = {
  code: 'unknown-connection',
  summary: 'An instance connects a port or parameter that its unit does not have.',
  severity: 'error',
  check: (context) =>
    judgeConnections(context, ({ name, value }, formal, { unit, kind, formals }) => {
      if (formal || !context.isComplete(unit)) return false;
      const owner = capitalized(describe(unit.declaration));
      if (name === undefined) {
        // The tree need not have every generic of VHDL, and a last comma connects nothing.
        if (kind !== 'port' || value === '') return false;
        return {
          message: `${owner} has ${counted(formals.byPosition.length, kind)}, and this instance connects more.`,
        };
      }
      const message = `${owner} has no ${kind} '${name}'.`;
      if (!isModelOfCell(unit)) return { message };
      return { message: `${message} ${unit.file.path} may model an older version of it.`, maxSeverity: 'warning' };
    }),
};

const FOLDERS_OF_MODELS = ['model', 'models', 'sim', 'stub', 'stubs', 'cells', 'primitives', 'unisim', 'unisims'];

/**
 * Whether a unit stands in for a cell that the synthesis tool brings along, as `models/SRL16E.v` does: its name is in
 * capitals, and it is in a folder of models. The design is built with the real cell, which may have more parameters.
 */
function isModelOfCell({ declaration: { name }, file }: Mapping['unit']): boolean {
  const folders = file.path.toLowerCase().split('/').slice(0, -1);
  return name === name.toUpperCase() && folders.some((folder) => FOLDERS_OF_MODELS.includes(folder));
}
