// Most runs need none of these, and `loadProject` cannot wait for an `import()`. The bundler turns each `require` into
// a plain call that initialises the library on first use, so that no `require` is left in dist/.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Xml from 'fast-xml-parser';
import type * as Tinyglobby from 'tinyglobby';
import type * as Yaml from 'yaml';

type Picomatch = (glob: string, options: { dot: boolean }) => (path: string) => boolean;

export const loadPicomatch = (): Picomatch => require('picomatch');
export const loadTinyglobby = (): typeof Tinyglobby => require('tinyglobby');
export const loadXml = (): typeof Xml => require('fast-xml-parser');
export const loadYaml = (): typeof Yaml => require('yaml');
