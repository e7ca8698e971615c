import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { ConfigurationError, type Project, type ProjectDiagnostic } from '../project/index.js';
import { memoize } from './collections.js';

const FORMAT = 'hdldoc-baseline';
const VERSION = 1;

/** One known finding. It has no line number, so it stays known when the code above it changes. */
interface Entry {
  /** In the file it is relative to the file's folder, so that the command can run from anywhere. */
  path: string;
  code: string;
  message: string;
  /** Tells findings with the same message apart: a hash of the line's text, without its white space. */
  fingerprint: string;
}

/** The entries of a baseline file, with absolute paths. */
export function readBaseline(project: Project, path: string): Entry[] {
  const refuse = (cause: string): ConfigurationError =>
    new ConfigurationError(`Cannot use the baseline ${relativePath(project.root, path)}: ${cause}.`);
  let content: { format?: unknown; version?: unknown; findings?: unknown } | null;
  try {
    content = JSON.parse(readFileSync(path, 'utf8').trim()) as typeof content;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw refuse('there is no such file. Make it with --write-baseline');
    throw refuse(error instanceof SyntaxError ? `it is not JSON (${message})` : message);
  }
  if (content?.format !== FORMAT) throw refuse('it was not written by --write-baseline');
  if (content.version !== VERSION) {
    throw refuse(`it has version ${JSON.stringify(content.version)}, and this hdldoc reads version ${VERSION}`);
  }
  if (!Array.isArray(content.findings)) throw refuse('it has no list of findings');
  return content.findings.map((entry: unknown, index) => {
    if (!isEntry(entry)) throw refuse(`finding ${index + 1} lacks its path, code, message or fingerprint`);
    return { ...entry, path: resolve(dirname(path), entry.path) };
  });
}

function isEntry(value: unknown): value is Entry {
  const fields = ['path', 'code', 'message', 'fingerprint'] as const;
  return fields.every((field) => typeof (value as Partial<Entry> | null)?.[field] === 'string');
}

/** Refuses to overwrite another kind of file, as in `--write-baseline top.v`, where the name was forgotten. */
export function checkReplaceable(project: Project, path: string): void {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status) return;
  if (status.isFile() && (status.size === 0 || readFileSync(path, 'utf8').includes(`"${FORMAT}"`))) return;
  const name = relativePath(project.root, path) || '.';
  throw new ConfigurationError(`Cannot write the baseline: ${name} exists and is no baseline.`);
}

/** Writes one sorted line for each finding, which keeps the changes small in version control. */
export function saveBaseline(diagnostics: readonly ProjectDiagnostic[], project: Project, path: string): void {
  const lines = entriesOf(diagnostics, project).map(
    (entry) => `\n    ${JSON.stringify({ ...entry, path: relativePath(dirname(path), entry.path) })}`,
  );
  const head = `{\n  "format": "${FORMAT}",\n  "version": ${VERSION},\n  "findings": [`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${head}${lines.sort().join(',')}\n  ]\n}\n`);
  } catch (error) {
    throw new ConfigurationError(`Cannot write the baseline: ${(error as Error).message}.`);
  }
}

/**
 * The findings that the baseline does not know. Each entry lets one finding pass: the one on a line with the same text
 * if there is one, and else any with the same message, because a line may have been edited without mending it.
 */
export function withoutKnown(
  diagnostics: readonly ProjectDiagnostic[],
  baseline: readonly Entry[],
  project: Project,
): ProjectDiagnostic[] {
  const looseKey = ({ path, code, message }: Entry): string => `${path}\n${code}\n${message}`;
  const exactKey = (entry: Entry): string => `${looseKey(entry)}\n${entry.fingerprint}`;
  const unused = new Map<string, number>();
  for (const key of [...baseline.map(looseKey), ...baseline.map(exactKey)]) unused.set(key, (unused.get(key) ?? 0) + 1);
  const take = (key: string): boolean => {
    const count = unused.get(key) ?? 0;
    unused.set(key, count - 1);
    return count > 0;
  };
  const entries = entriesOf(diagnostics, project);
  const isExact = entries.map((entry) => take(exactKey(entry)) && take(looseKey(entry)));
  return diagnostics.filter((_, index) => !isExact[index] && !take(looseKey(entries[index])));
}

function entriesOf(diagnostics: readonly ProjectDiagnostic[], project: Project): Entry[] {
  const placeOf = memoize((path: string) => ({ absolute: resolve(project.root, path), text: project.textOf(path) }));
  return diagnostics.map(({ path, code, message, range: { start } }) => {
    const { absolute, text = '' } = placeOf(path);
    const fingerprint = hashOfLine(text, start.offset - start.column + 1);
    return { path: absolute, code, message: lastingPartOf(message), fingerprint };
  });
}

/** The words after which a message says something about other code, such as where it stands or what it is called. */
const CHANGING_PARTS = [' is already declared', ' Did you mean ', ' Add its folder '];

function lastingPartOf(message: string): string {
  const part = CHANGING_PARTS.find((words) => message.includes(words));
  return part === undefined ? message : message.slice(0, message.indexOf(part));
}

/** A netlist may be one line with many findings, so only the start of a line is hashed. */
const MOST_HASHED = 200;

/** FNV-1a, over the characters that are not white space. */
function hashOfLine(text: string, start: number): string {
  let hash = 0x811c9dc5;
  for (const character of text.slice(start, start + MOST_HASHED)) {
    if (character === '\n' || character === '\r') break;
    if (character > ' ') hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}

function relativePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}
