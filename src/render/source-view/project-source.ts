import type { Project, Resolver } from '../../project/index.js';
import { highlightLines, listing, type SourceLink } from './source.js';

/** Where a name is defined. An included file is its line 1. */
interface SourceTarget {
  path: string;
  line: number;
}

interface DefinitionPlace {
  path: string;
  offset: number;
}

/** Options of `renderProjectSource`. */
export interface ProjectSourceOptions {
  resolver: Resolver;
  /** A target without a URL is not linked. */
  urlOf: (target: SourceTarget) => string | undefined;
  tabWidth?: number;
  /** Default: all on one page. */
  linesPerPage?: number;
  /** Grey the code that the defines switch off. Default: true. */
  greyInactive?: boolean;
}

/** Highlights a file of a project, with its names linked to their definitions. Returns one `<pre>` for each page. */
export function renderProjectSource(project: Project, path: string, options: ProjectSourceOptions): string[] {
  const { includes, inactive } = project.preprocessingOf(path);
  const links = nameLinks(project, path, options);
  for (const { path: included, start, end } of includes) {
    const url = included ? options.urlOf({ path: included, line: 1 }) : undefined;
    if (url !== undefined) links.push({ start, end, url });
  }
  const lines = highlightLines(project.textOf(path) ?? '', project.eachTokenOf(path), {
    links,
    inactive: options.greyInactive === false ? [] : inactive,
    tabWidth: options.tabWidth,
  });
  const perPage = Math.min(options.linesPerPage || Infinity, lines.length);
  return Array.from({ length: Math.ceil(lines.length / perPage) }, (_, page) =>
    listing(lines.slice(page * perPage, (page + 1) * perPage)),
  );
}

function nameLinks(project: Project, path: string, { resolver, urlOf }: ProjectSourceOptions): SourceLink[] {
  const links: SourceLink[] = [];
  const lineAt = ({ path, offset }: DefinitionPlace): number =>
    project.rangeOf(path, { start: offset, end: offset }).start.line;
  const urls = new Map<DefinitionPlace, string | undefined>();
  for (const use of resolver.identifiers(path)) {
    const { definition } = use;
    if (!definition || (definition.path === path && definition.offset === use.start)) continue;
    if (!urls.has(definition)) urls.set(definition, urlOf({ path: definition.path, line: lineAt(definition) }));
    const url = urls.get(definition);
    if (url !== undefined) links.push({ start: use.start, end: use.end, url });
  }
  return links;
}
