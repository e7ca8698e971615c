import { walk } from '../../src/index.js';
import { evaluate, loadProject } from '../../src/project/index.js';

/** Evaluates some files. Declarations are asked for by the end of their path, such as `fifo.DEPTH`, with spaces between. */
export function numbersOf(texts, options = {}) {
  const project = loadProject({ texts, config: false });
  const numbers = evaluate(project, options);
  const find = (path) => {
    const found = [];
    for (const file of project.files) {
      walk(file, (one, ancestors) => {
        if (`.${[...ancestors, one].map(({ name }) => name).join('.')}`.endsWith(`.${path}`)) found.push(one);
      });
    }
    if (found.length === 0) throw new Error(`${path} is not declared.`);
    return found.find(({ inactive }) => !inactive) ?? found[0];
  };
  const each = (ask) => (paths) => paths.split(' ').map((path) => ask(find(path)));
  return { project, numbers, find, bits: each(numbers.bitsOf), values: each(numbers.valueOf) };
}
