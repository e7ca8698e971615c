// Most texts need neither of these, and `parse` cannot wait for an `import()`. The bundler turns each `require` into a
// plain call that initialises the library on first use. Libraries that need Node are in `project/config/`, because all
// that this file names also goes to a browser.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Chardet from 'chardet';
import type * as Json5 from 'json5';

export const loadChardet = (): typeof Chardet => require('chardet');
export const loadJson5Parser = (): typeof Json5.parse => require('json5/lib/parse.js');
