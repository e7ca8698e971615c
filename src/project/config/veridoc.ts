import { dirname, resolve } from 'node:path';
import { absolutePath, isFolder, relativePath, statOf } from '../files/disk.js';
import { listFolder } from '../files/folders.js';
import { pathOf, placeOf, readArgumentFile, type Argument } from './arguments.js';
import type { Configuration, SiteSettings } from './configuration.js';
import { ConfigurationError } from './error.js';
import { settled, type UncheckedConfiguration } from './missing.js';
import { readArguments } from './simulator.js';
import { readTextFile, type ReaderOptions } from './text-file.js';
import { expandVariables } from './words.js';

const KEYS = 'project, author, version, manifest, output, top_module, assets_dir, include';
const TEXT_KEYS = ['project', 'author', 'version'];

/** Reads a Veridoc `key = value` file and its manifest. Paths are relative to the file, else to the working folder. */
export function readVeridoc(path: string, options: ReaderOptions = {}): Configuration {
  return settled(openVeridoc(path, options), options.ignoreMissing);
}

/** As `readVeridoc`, but leaves it to the caller what to do about missing files. */
export function openVeridoc(path: string, options: ReaderOptions): UncheckedConfiguration {
  const root = resolve(options.root ?? '.');
  const absolute = resolve(root, path);
  const folders = [dirname(absolute), root];
  const site: SiteSettings = {};
  const includePaths: string[] = [];
  const origins = new Map<string, string>();
  const warnings: string[] = [];
  const file = readTextFile(absolute, root);
  let manifest: Argument | undefined;
  let output: string | undefined;
  let top: string | undefined;
  for (const [index, content] of file.text.split('\n').entries()) {
    const origin = { path: relativePath(root, absolute), line: index + 1, folders };
    const [key, text] = splitLine({ text: content.trim(), origin });
    if (text === '') continue;
    const value = { text, origin };
    const place = `${origin.path}:${origin.line}`;
    const withOrigin = (name: string): string => {
      origins.set(name, place);
      return name;
    };
    if (text.includes('\ufffd')) {
      const message = `${place}: The value of ${key} has a byte that is not valid ${file.encoding}. Save the file as UTF-8.`;
      // A title can do with one wrong character, but a path would name another file.
      if (!TEXT_KEYS.includes(key)) throw new ConfigurationError(message);
      warnings.push(message);
    } else if (file.guessed && /\P{ASCII}/u.test(text))
      warnings.push(`${place}: This is not UTF-8 and was read as ${file.encoding}. Save the file as UTF-8 to be sure.`);
    if (key === 'project' || key === 'author' || key === 'version') site[key] = text;
    else if (key === 'output') output = expandVariables(text, options.env);
    else if (key === 'assets_dir') site.assetsDir = pathOf(value, options);
    else if (key === 'include') includePaths.push(withOrigin(pathOf(value, options)));
    else if (key === 'manifest') manifest = value;
    else if (key === 'top_module') top = withOrigin(text);
    else warnings.push(`${place}: Unknown key ${key}. The keys are ${KEYS}.`);
  }
  if (output !== undefined) {
    // The output does not exist yet, so it starts where the manifest's path does.
    const written = manifest && expandVariables(manifest.text, options.env);
    const start = folders.find((folder) => written && statOf(absolutePath(folder, written)));
    site.output = absolutePath(start ?? folders[0], output);
  }
  const listed = manifest ? readVeridocManifest(manifest, folders, options) : {};
  warnings.push(...(listed.warnings ?? []));
  return {
    ...listed,
    ...(includePaths.length > 0 && { includePaths: includePaths.concat(listed.includePaths ?? []) }),
    ...(top !== undefined && { tops: [top] }),
    site,
    ...(origins.size > 0 && { origins: { ...listed.origins, ...Object.fromEntries(origins) } }),
    ...(warnings.length > 0 && { warnings }),
  };
}

/** A folder in the list is an include path. It gives its sources too where the list names no file. */
function readVeridocManifest(
  name: Argument,
  folders: readonly string[],
  options: ReaderOptions,
): UncheckedConfiguration {
  const listed = readArguments(readArgumentFile(name, folders, { ...options, ignoreMissing: true }), options);
  const { inputs = [], includePaths = [] } = listed;
  const [files, includeFolders] = [inputs.filter((path) => !isFolder(path)), inputs.filter(isFolder)];
  if (includeFolders.length === 0) return listed;
  const withSources = (): string[] => includeFolders.filter((path) => listFolder(path, true).sources.length > 0);
  return {
    ...listed,
    inputs: files.length > 0 ? files : withSources(),
    includePaths: [...includeFolders, ...includePaths],
  };
}

/** A `#` starts a comment only at the start of a line. Quotes around a value are not needed, and do no harm. */
function splitLine(line: Argument): [key: string, value: string] {
  const { text } = line;
  if (text === '' || text.startsWith('#')) return ['', ''];
  const equals = text.indexOf('=');
  if (equals < 1) throw new ConfigurationError(`${placeOf(line)}Expected key = value, not '${text.slice(0, 80)}'.`);
  const key = text.slice(0, equals).trim();
  const value = text.slice(equals + 1).trim();
  return [key.toLowerCase(), value.replace(/^(["'])([^"']*)\1$/, '$2')];
}
