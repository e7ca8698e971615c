import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Project, ProjectDiagnostic } from '../../project/index.js';
import { markupOfName } from '../files/file-kinds.js';
import { hostedSources } from '../files/hosted-sources.js';
import { causeOf, replaceFile } from '../files/replace-file.js';
import { LonePages } from '../lone-page.js';
import { distinctWarnings } from '../page/warnings.js';
import { writePictures } from './picture-folder.js';
import { BAD_MARKER, DocumentSync } from './sync-document.js';

/** What `syncDocuments` can be told. */
export interface SyncOptions {
  /** Write nothing, and report each region that is not up to date as `stale-region`. */
  check?: boolean;
  /** Links names to a hosted repository: an address with `{path}` and `{line}`. */
  sourceUrl?: string;
}

/** What `syncDocuments` found and did. */
export interface SyncResult {
  /** The documents that were brought up to date. */
  written: string[];
  /** Whether a marker could not be obeyed, so that nothing was written. Each such has a `bad-marker` diagnostic. */
  refused: boolean;
  /** How many regions and checked tables the documents have. */
  markers: number;
  /** What is wrong in each document, in the order of its lines, and then the warnings about images and diagrams. */
  diagnostics: ProjectDiagnostic[];
}

/** Whether a file's name is that of a Markdown or reStructuredText document. */
export function isDocumentName(path: string): boolean {
  return markupOfName(path) !== undefined;
}

/**
 * Fills the marked regions of Markdown and reStructuredText files, and compares their marked tables with the sources.
 * Paths are absolute or relative to the project's root. A file that cannot be read or written is an error.
 */
export async function syncDocuments(
  project: Project,
  paths: readonly string[],
  options: SyncOptions = {},
): Promise<SyncResult> {
  const sourceUrl = hostedSources(options.sourceUrl);
  const pages = new LonePages(project);
  const documents = [...new Set(paths)].map((path) => open(path, pages));
  for (const document of documents) await document.run(sourceUrl);
  const refused = documents.some(({ findings }) => findings.some(({ code }) => code === BAD_MARKER));
  const written: string[] = [];
  for (const document of refused ? [] : documents) {
    const { path, stale, pictureFolder, pictures } = document;
    if (options.check) {
      for (const { marker } of stale) {
        document.report(marker.line, 'stale-region', `The region of '${marker.unit}' is out of date. Run hdldoc sync.`);
      }
    } else if (stale.length > 0) {
      writePictures(pictureFolder, pictures);
      replaceFile(resolve(project.root, path), document.content());
      written.push(path);
    }
  }
  const findings = documents.flatMap((document) =>
    document.findings.sort((a, b) => a.range.start.line - b.range.start.line),
  );
  const markers = documents.flatMap((document) => document.markers).length;
  return { written, refused, markers, diagnostics: [...findings, ...distinctWarnings(pages.warnings)] };
}

function open(path: string, pages: LonePages): DocumentSync {
  const markup = markupOfName(path);
  if (!markup) throw new TypeError(`${path} is neither Markdown nor reStructuredText.`);
  let bytes: Buffer;
  try {
    bytes = readFileSync(resolve(pages.project.root, path));
  } catch (error) {
    throw new Error(`Cannot read ${path}: ${causeOf(error)}.`, { cause: error });
  }
  return new DocumentSync(path, bytes, markup, pages);
}
