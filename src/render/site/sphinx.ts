import type { OutputFolder } from '../files/output-folder.js';
import { siteLinks, sphinxConfiguration, toctree } from '../rst/manual.js';
import { rstPage } from '../rst/page.js';
import type { PlacedPage } from './pages.js';
import type { Site } from './site.js';

/** Writes a `conf.py`, unless the folder has someone else's, and gives the writer of the pages. Each is in one toctree. */
export function sphinxPages({ name, options, plan }: Site, output: OutputFolder): (placed: PlacedPage) => string {
  const { author, version } = options;
  output.tryWrite('conf.py', Buffer.from(sphinxConfiguration({ project: name, author, version })));
  const [front, ...indexes] = plan.overviews.values();
  const subjects = [...plan.subjects.values()].sort();
  const pages = new Set([front, ...indexes, ...subjects]);
  const parentOf = (path: string): string => plan.overviews.get(path.startsWith('units/') ? 'units' : 'files') ?? front;
  return ({ page, path }) => {
    const text = rstPage(
      page,
      siteLinks(path, (target) => pages.has(target)),
    );
    if (path.includes('/')) return text;
    // Under the title, and not under the last section, so that the pages are children of the page itself.
    const children = subjects.filter((subject) => parentOf(subject) === path);
    const contents = toctree(path === front ? indexes : [], false) + toctree(children, true);
    return text.replace(/^.*\n=+\n/, (title) => title + contents);
  };
}
