import { dirname, join, resolve } from 'node:path';
import type { Declaration, Severity } from '../../index.js';
import type { Located, ProjectDiagnostic } from '../../project/index.js';
import type { SourceUrl } from '../files/hosted-sources.js';
import type { LonePages } from '../lone-page.js';
import { blocksToMarkdown } from '../markdown/page.js';
import { shorten } from '../page/build.js';
import { loneLinks } from '../rst/manual.js';
import { blocksToRst } from '../rst/page.js';
import { CHECKED_PARTS, checkTables, type MarkedTable } from './check-tables.js';
import { DocumentText, LINE_END } from './document-text.js';
import { inFolder, placePictures, renameAnchors } from './excerpt.js';
import { findDocumented } from './find-documented.js';
import { keepDescriptions, oldRows } from './keep-descriptions.js';
import { readMarkers, type Marker } from './markers.js';
import { needsGraphs, PartError, selectParts } from './parts.js';
import { arePicturesCurrent, pictureFolderOf, type Pictures } from './picture-folder.js';
import { readContents, type DocumentMarkup, type DocumentContents } from './document-contents.js';

/** The code of a finding that keeps every document from being written. */
export const BAD_MARKER = 'bad-marker';

/** A warning quotes this many characters of a description that is dropped. */
const LONGEST_QUOTATION = 300;

/** Says why a marker cannot be obeyed. */
class MarkerError extends Error {}

/** Works out what one document should hold, and what is wrong in it. It writes nothing. */
export class DocumentSync {
  readonly findings: ProjectDiagnostic[] = [];
  readonly pictures: Pictures = new Map();
  readonly pictureFolder: string;
  readonly markers: Marker[];
  /** The regions that are not up to date, with the lines that they should have. */
  readonly stale: { marker: Marker; after: number; before: number; lines: string[] }[] = [];
  private readonly text: DocumentText;
  private readonly contents: DocumentContents;

  constructor(
    readonly path: string,
    bytes: Buffer,
    private readonly markup: DocumentMarkup,
    private readonly pages: LonePages,
  ) {
    this.pictureFolder = join(dirname(resolve(pages.project.root, path)), pictureFolderOf(path));
    this.text = new DocumentText(bytes);
    this.contents = readContents(this.text.lines, markup);
    this.markers = readMarkers(this.text.lines, this.contents.code, markup, (line, message) =>
      this.report(line, BAD_MARKER, message),
    );
  }

  async run(sourceUrl: SourceUrl): Promise<void> {
    const { project, evaluation: numbers } = this.pages;
    const tables = new Map<Declaration, { isVhdl: boolean; list: MarkedTable[] }>();
    for (const [index, marker] of this.markers.entries()) {
      try {
        const found = findDocumented(project, marker.unit);
        if (!found) throw new MarkerError(`The inputs have no unit named '${marker.unit}'.`);
        if (marker.end !== undefined) await this.fill(marker, marker.end, found, sourceUrl);
        else {
          const own = tables.get(found.declaration) ?? { isVhdl: found.file.language === 'vhdl', list: [] };
          own.list.push(this.tableAfter(marker, this.markers[index + 1]));
          tables.set(found.declaration, own);
        }
      } catch (error) {
        if (!(error instanceof MarkerError || error instanceof PartError)) throw error;
        this.report(marker.line, BAD_MARKER, error.message);
      }
    }
    for (const [unit, { isVhdl, list }] of tables) {
      checkTables(list, { unit, isVhdl, numbers }, (...finding) => this.report(...finding));
    }
  }

  /** The document with every region up to date. */
  content(): Buffer {
    return this.text.withLines(this.stale);
  }

  /** `line` is counted from 0. */
  report(line: number, code: string, message: string, severity: Severity = 'error'): void {
    const start = { offset: this.text.offsetOf(line), line: line + 1, column: 1 };
    this.findings.push({ code, severity, message, path: this.path, range: { start, end: start } });
  }

  private tableAfter({ line, parts }: Marker, next: Marker | undefined): MarkedTable {
    const ignored = parts.flatMap((part) => (part.startsWith('-') ? part.slice(1) : []));
    const kinds = parts
      .filter((part) => !part.startsWith('-'))
      .map((part) => {
        const kind = CHECKED_PARTS.get(part.toLowerCase());
        if (kind) return kind;
        throw new MarkerError(`A table can be checked against ${[...CHECKED_PARTS.keys()].join(', ')}, not '${part}'.`);
      });
    const table = this.contents.tables.find(({ start }) => start > line && start < (next?.line ?? Infinity));
    if (!table) throw new MarkerError('No pipe, grid, simple or list table follows this marker.');
    return { line, kinds, ignored, table };
  }

  private async fill(marker: Marker, end: number, { declaration, file }: Located, sourceUrl: SourceUrl): Promise<void> {
    const { pages, markup, contents } = this;
    const { line, margin } = marker;
    const parts = marker.parts.length > 0 ? marker.parts : undefined;
    const page = await pages.pageOf(pages.subjectOf(declaration), {
      inlineFigures: false,
      sourceUrl,
      withGraphs: needsGraphs(parts),
    });
    const pictures: Pictures = new Map();
    // A unit may stand in several regions, so none has anchors.
    const selected = renameAnchors(parts ? selectParts(page, parts, false) : page.blocks, () => undefined);
    const blocks = placePictures(selected, pages.images, page.figures, inFolder(pictureFolderOf(this.path), pictures));
    for (const row of keepDescriptions(blocks, oldRows(contents, line, end), markup, file.language === 'vhdl')) {
      const description = shorten(row.description.replace(/\s+/g, ' '), LONGEST_QUOTATION);
      const message = `'${row.name}' is no longer in the source. Its row said: ${description}`;
      this.report(row.line, 'description-dropped', message, 'warning');
    }
    const content =
      markup === 'rst' ? blocksToRst(blocks, Infinity, loneLinks()) : blocksToMarkdown(blocks, this.depthAt(line));
    const body = content === '' ? [] : ['', ...this.encodable(content).trimEnd().split(LINE_END), ''];
    const lines = body.map((text) => (text === '' ? margin.trimEnd() : margin + text));
    for (const [path, picture] of pictures) this.pictures.set(path, picture);
    const isCurrent = lines.join('\n') === this.text.lines.slice(line + 1, end).join('\n');
    if (!isCurrent || !arePicturesCurrent(this.pictureFolder, pictures))
      this.stale.push({ marker, after: line, before: end, lines });
  }

  /** The depth of the document's own heading above a line. Those in regions are ours, and do not count. */
  private depthAt(line: number): number {
    const isOurs = (at: number): boolean => this.markers.some(({ line: start, end = start }) => at > start && at < end);
    return [...this.contents.depths].findLast(([at]) => at < line && !isOurs(at))?.[1] ?? 1;
  }

  /** Markdown can name any character in ASCII, and reStructuredText cannot. */
  private encodable(content: string): string {
    return content.replace(/\P{ASCII}/gu, (character) => {
      if (this.text.canHold(character)) return character;
      if (this.markup === 'markdown') return `&#${character.codePointAt(0)};`;
      throw new MarkerError(
        `This region needs "${character}", which ${this.text.encoding} lacks. Save the document as UTF-8.`,
      );
    });
  }
}
