// node library-call.js CALL PACKAGE-FOLDER ARGUMENTS…: prints the milliseconds that one call of the library takes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [call, folder, ...args] = process.argv.slice(2);
const load = (entry) => import(pathToFileURL(join(folder, 'dist', entry)));

function medianTime(count, action) {
  const times = Array.from({ length: count }, (_, i) => {
    const start = performance.now();
    action(i);
    return performance.now() - start;
  });
  return times.toSorted((a, b) => a - b)[count >> 1];
}

const CALLS = {
  /** Adds one more comment to a file each time, and reads what an editor would read afterwards. */
  async update(input, path) {
    const { loadProject } = await load('project.js');
    const project = loadProject({ root: input, inputs: ['.'], config: false });
    const text = readFileSync(path, 'utf8');
    return medianTime(5, (i) => {
      project.update(path, '// A new comment.\n'.repeat(i + 1) + text);
      return [project.files, project.hierarchy, project.diagnostics];
    });
  },

  /** The first passes let V8 compile the parser. */
  async parse(list) {
    const { parse } = await load('index.js');
    const files = JSON.parse(readFileSync(list, 'utf8')).map((path) => ({ path, bytes: readFileSync(path) }));
    const pass = () => files.forEach(({ path, bytes }) => parse(bytes, { path }));
    medianTime(5, pass);
    return medianTime(5, pass);
  },
};

console.log(await CALLS[call](...args));
