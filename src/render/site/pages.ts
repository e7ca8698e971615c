import { availableParallelism } from 'node:os';
import { GraphvizThread } from '../diagrams/graphviz-thread.js';
import { runGraphviz, type Graphviz } from '../diagrams/graphviz.js';
import type { Label, Page } from '../page/page.js';
import { drawGraphs, type Graphs } from '../subject/graphs.js';
import { subjectPage } from '../subject/subject-page.js';
import type { Subject } from '../subject/subject.js';
import { frontPage } from './front-page.js';
import { indexPage } from './indexes.js';
import type { Site } from './site.js';
import { sourcePages } from './source-pages.js';

/** A page and its path in the output. */
export interface PlacedPage {
  path: string;
  page: Page;
  /** The file that it comes from. */
  source?: string;
  /** For a source page, the pages that document the file. */
  related?: Label[];
}

/** With fewer pages than this, starting a thread for Graphviz takes longer than it saves. */
const SUBJECTS_FOR_THREAD = 30;

/** How many pages ahead graphs are drawn, so that Graphviz has work whenever this thread is busy. */
const SUBJECTS_AHEAD = 16;

/** The pages of a site, one at a time, so that those of a large project are never all in memory. */
export async function* pagesOf(site: Site): AsyncGenerator<PlacedPage> {
  const { overviews, subjects, sources, subjectsByFile } = site.plan;
  const thread = subjects.size >= SUBJECTS_FOR_THREAD && availableParallelism() > 1 ? new GraphvizThread() : undefined;
  try {
    const nextGraphs = drawAhead(site, [...subjectsByFile.values()].flat(), thread?.run ?? runGraphviz);
    for (const [name, path] of overviews) {
      yield { path, page: name === 'front' ? frontPage(site, path) : indexPage(site, name, path) };
    }
    for (const [source, written] of subjectsByFile) {
      for (const subject of written) {
        const path = site.plan.pageOf(subject);
        yield { path, page: subjectPage(subject, site.surroundings(path), await nextGraphs()), source };
      }
      const paths = sources.get(source);
      if (!paths) continue;
      const related = written.map((subject) => site.subjectLabel(paths[0], subject));
      for (const [index, page] of sourcePages(site, source, paths).entries()) {
        yield { path: paths[index], page, source, related: index === 0 ? related : undefined };
      }
    }
  } finally {
    await thread?.close();
  }
}

/** Starts to draw the graphs of the first subjects. Each call of the result gives those of the next, and starts one more. */
function drawAhead(site: Site, subjects: readonly Subject[], graphviz: Graphviz): () => Promise<Graphs> {
  const draw = (subject: Subject): Promise<Graphs> =>
    drawGraphs(subject, site.surroundings(site.plan.pageOf(subject)), graphviz);
  const started = subjects.slice(0, SUBJECTS_AHEAD).map(draw);
  let next = started.length;
  return () => {
    if (next < subjects.length) started.push(draw(subjects[next++]));
    return started.splice(0, 1)[0];
  };
}
