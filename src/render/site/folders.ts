import { posix } from 'node:path';
import type { Located } from '../../project/index.js';
import { groupBy } from '../diagrams/collections.js';
import { sortedBy } from '../page/build.js';
import type { Neighbours } from '../page/page.js';
import { UniqueNames } from '../page/unique-names.js';
import { placeOf } from '../subject/subject.js';
import { isHtml, type SiteOptions } from './options.js';
import { urlIn, type SitePlan } from './plan.js';

/** A folder of the sources, and the declarations in it that have a page. */
export interface Folder {
  /** As it is shown, with a `/` at its end. */
  name: string;
  /** Its anchor on the front page. */
  id: string;
  /** Sorted by name. */
  owners: Located[];
}

/** A page names this many neighbours at most, so that it does not grow with the project. */
const MOST_NEIGHBOURS = 15;

/** v2html's front page has a name of its own, and shows the hierarchy without a README or the folders. */
export function isHierarchyPage({ hierarchy, pages }: Pick<SiteOptions, 'hierarchy' | 'pages'>): boolean {
  return hierarchy !== undefined && pages?.front !== undefined;
}

/** The units, packages and classes of a site, by the folder that they are written in. Libraries are left out. */
export class Folders {
  /** Sorted by name. */
  readonly all: Folder[];
  private readonly places = new Map<Located['declaration'], { folder: Folder; index: number }>();

  constructor(private readonly plan: SitePlan) {
    const byName = groupBy(plan.listedOwners, (owner) => `${posix.dirname(plan.shownPath(placeOf(owner).path))}/`);
    const anchors = new UniqueNames();
    this.all = sortedBy(byName, ([name]) => name).map(([name, owners]) => ({
      name,
      id: anchors.claim(`folder.${name.slice(0, -1).replace(/\W/g, '-')}`),
      owners,
    }));
    for (const folder of this.all) {
      folder.owners.forEach(({ declaration }, index) => this.places.set(declaration, { folder, index }));
    }
  }

  /** Those next to a declaration by name, with addresses for its `page`. Nothing if it is alone in its folder. */
  neighboursOf({ declaration }: Located, page: string): Neighbours | undefined {
    const place = this.places.get(declaration);
    if (!place || place.folder.owners.length === 1) return undefined;
    const { name, id, owners } = place.folder;
    const first = Math.max(0, Math.min(place.index - Math.floor(MOST_NEIGHBOURS / 2), owners.length - MOST_NEIGHBOURS));
    const front = isHierarchyPage(this.plan.options) ? undefined : this.plan.overviews.get('front');
    const sectionId = this.all.length > 1 ? id : 'units';
    // Only HTML gives each section an anchor of our choice.
    const anchor = isHtml(this.plan.options) ? sectionId : undefined;
    return {
      folder: { text: name, url: front && urlIn(page, { path: front, id: anchor }) },
      labels: owners.slice(first, first + MOST_NEIGHBOURS).map((owner) => ({
        text: owner.declaration.name,
        url: owner.declaration === declaration ? undefined : urlIn(page, this.plan.addressOf(owner)),
      })),
    };
  }
}
