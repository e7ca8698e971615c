import { encodePath } from './file-names.js';

/** Gives the address of a file, or of a line in it. A file outside the working folder has none. */
export type SourceUrl = (path: string, line?: number) => string | undefined;

/** The addresses that a template such as `https://host/repo/blob/main/{path}#L{line}` gives. */
export function hostedSources(template: string | undefined): SourceUrl {
  if (template === undefined) return () => undefined;
  const isAddress = /^(?:https?:\/\/|\/)[^{}\s]*$/i.test(template.replace(/\{(?:path|line)\}/g, ''));
  if (!isAddress || !template.includes('{path}')) {
    throw new TypeError(
      `The source URL must be a web address with {path} and, if wanted, {line}, not ${JSON.stringify(template)}.`,
    );
  }
  // The address of a whole file goes without a fragment such as `#L{line}`.
  const wholeFile = template.replace(/#(?!.*\{path\}).*\{line\}.*/, '');
  return (path, line) => {
    // The path leads up, is absolute, or is no file at all, as `<stdin>` is.
    if (/^(?:\.\.\/|\/|[a-z]:|<)/i.test(path)) return undefined;
    return (line ? template : wholeFile)
      .replaceAll('{line}', String(line ?? 1))
      .replaceAll('{path}', () => encodePath(path));
  };
}
