import { bitsOf, valueOfBits } from '../code/literal.js';
import { shapeOfType } from '../code/describe.js';
import type { Project } from '../project/project.js';
import type { EvaluateOptions, Evaluation } from './evaluation.js';

export type { EvaluateOptions, Evaluation, StructuredType } from './evaluation.js';

const VECTORS = ['', 'logic', 'reg', 'bit', 'std_logic', 'std_logic_vector'];

/** Works out widths and values as they are asked for. After `project.update`, call it again. */
export function evaluate(project: Project, _options: EvaluateOptions = {}): Evaluation {
  const numberIn = (text = ''): bigint | undefined => valueOfBits(bitsOf(text));
  return {
    bitsOf(declaration) {
      const language = project.locate(declaration)?.file.language;
      if (!language || declaration.kind !== 'port' || declaration.dimensions) return undefined;
      const { base, ranges } = shapeOfType(declaration.type, language);
      const bits = ranges.reduce(
        (sum, { left, right }) => sum * (Math.abs(Number(numberIn(left)) - Number(numberIn(right))) + 1),
        1,
      );
      return VECTORS.includes(base) && bits > 0 ? bits : undefined;
    },
    valueOf: (declaration) => ('default' in declaration ? numberIn(declaration.default)?.toString() : undefined),
    typeOf: () => undefined,
    valueOfText: (text) => numberIn(text)?.toString(),
  };
}
