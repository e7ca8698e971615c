import type { SiteSettings } from '../../project/index.js';
import { hostedSources } from '../files/hosted-sources.js';
import { checkOutputFormat, type WithRst } from '../page/formats.js';
import type { Format } from '../page/page.js';

/** The pages that are about the whole project. */
export type OverviewName = 'front' | 'units' | 'files' | 'signals' | 'tasks' | 'functions';

/** What the front page shows. */
export interface HierarchyOptions {
  /** Text above the hierarchy. */
  comment?: string;
  /** List each unit's tasks and functions under it. Default: false. */
  subroutines?: boolean;
  /** Default: true. */
  unconnected?: boolean;
  /** Default: true. */
  filesWithoutUnits?: boolean;
}

/** `project`, `author`, `version`, `output` and `assetsDir` default to the project's settings. */
export interface SiteOptions extends SiteSettings {
  /** Default: `html`. */
  format?: Format;
  /** Another file name for a page, or `false` to leave it out. */
  pages?: Partial<Record<OverviewName, string | false>>;
  /** What the front page shows. */
  hierarchy?: HierarchyOptions;
  /** A mail address for the foot of each page. */
  maintainer?: string;
  /** The address of a style sheet that follows ours. A relative one starts at the output folder. */
  styleSheet?: string;
  /** Link names to a hosted repository in place of source pages: an address with `{path}` and `{line}`. */
  sourceUrl?: string;
  /** Link each page to the source file on the disk. */
  linkOriginals?: boolean;
  /** Grey the code that the defines switch off. Default: true. */
  greyInactive?: boolean;
  /** Replaces tabs in source pages with spaces, up to stops this far apart. */
  tabWidth?: number;
  /** A longer source file takes several pages. Default: 10,000. */
  linesPerPage?: number;
  /** Write the pages with gzip, as `NAME.html.gz`. */
  compress?: boolean;
  /** Has no effect: a file whose content stays the same is never touched. */
  keepUnchanged?: boolean;
  /** Let a page or an asset replace a file that hdldoc did not write, or that was changed since. */
  force?: boolean;
  /** Called before each page is written. */
  onProgress?(progress: { done: number; total: number; path: string }): void;
}

const DEFAULT_LINES_PER_PAGE = 10_000;

/** The options of a site in any format. */
export type AnySiteOptions = WithRst<SiteOptions>;

export function isHtml({ format = 'html' }: AnySiteOptions): boolean {
  return format === 'html';
}

export function linesPerPage(options: AnySiteOptions): number {
  return options.linesPerPage ?? DEFAULT_LINES_PER_PAGE;
}

export function checkSiteOptions(options: AnySiteOptions): void {
  checkOutputFormat(options.format);
  hostedSources(options.sourceUrl);
  for (const name of ['tabWidth', 'linesPerPage'] as const) {
    const value = options[name] ?? 1;
    if (!Number.isInteger(value) || value < 1)
      throw new TypeError(`The option "${name}" must be a whole number from 1.`);
  }
  for (const name of Object.values(options.pages ?? {})) {
    if (name !== false && name !== undefined && !/^[^./\\][^/\\]*$/.test(name)) {
      throw new TypeError(`A page needs a file name without a folder, not ${JSON.stringify(name)}.`);
    }
  }
}
