import { parse } from '../../src/index.js';

/** The tree of a text, which must give no diagnostic. */
export function read(source, options = {}) {
  const { declarations, diagnostics } = parse(source, { path: 'a.sv', ...options });
  if (diagnostics.length > 0) throw new Error(`${diagnostics[0].range.start.line}: ${diagnostics[0].message}`);
  return declarations;
}

/** The children of a module with these items. */
export const items = (body, options) => read(`module m;\n${body}\nendmodule`, options)[0].children;

/** Names, with a minus before those that are switched off. */
export const names = (list) => list.map(({ name, inactive }) => (inactive ? `-${name}` : name)).join(' ');
