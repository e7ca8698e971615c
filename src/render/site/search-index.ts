import { posix } from 'node:path';
import { encodePath } from '../files/file-names.js';
import { shorten } from '../page/build.js';
import type { MemberHeading } from '../subject/members.js';
import { allMembers, PAGE_KINDS, type Subject } from '../subject/subject.js';
import type { Site } from './site.js';

/** A name, its kind, its first sentence and, unless it is the page itself or `kind.name`, its anchor. */
type Entry = [name: string, kind: string, summary: string, id?: string];

/** A page's address from the root, what it is about, what it shows, and what tells it from its namesakes. */
type IndexedPage = [url: string, subject: Entry, members: Entry[], origin?: string];

/** A script, because a page that is opened from the disk may not fetch. browser/search.js reads it. */
export function searchIndex(site: Site): string {
  const pages: IndexedPage[] = [];
  for (const [subject, path] of site.plan.subjects) {
    const { name, owner, ids } = subject;
    const members: Entry[] = [];
    for (const [shown, id] of ids) {
      const kind = 'kind' in shown ? shown.kind : 'bus';
      if (shown.name === '' || ('kind' in shown && PAGE_KINDS.has(shown.kind))) continue;
      const entry: Entry = [shown.name, kind, summaryOf(shown)];
      if (id !== `${kind}.${shown.name}`) entry[3] = id;
      members.push(entry);
    }
    const own: Entry = owner ? [name, owner.declaration.kind, summaryOf(owner.declaration)] : fileEntry(site, name);
    const origin = owner && site.plan.origins.get(owner.declaration);
    const page: IndexedPage = [encodePath(path), own, members.concat(groupEntries(subject))];
    if (origin) page[3] = origin;
    pages.push(page);
  }
  for (const [path, [first]] of site.plan.sources) {
    const [name, , folder] = fileEntry(site, path);
    pages.push([encodePath(first), [name, 'source', folder], []]);
  }
  return `window.hdldocIndex = ${JSON.stringify(pages).replaceAll('<', '\\u003c')};\n`;
}

/** A heading leads to its first member. Banners are left out, since most say no more than "Signals". */
function groupEntries(subject: Subject): Entry[] {
  const entries = new Map<MemberHeading, Entry>();
  for (const { declaration, headings } of allMembers(subject)) {
    for (const heading of headings) {
      if (heading.isBanner || entries.has(heading)) continue;
      entries.set(heading, [heading.title, 'group', summaryOf(heading), subject.ids.get(declaration)]);
    }
  }
  return [...entries.values()];
}

function summaryOf({ doc }: { doc?: { summary: string } }): string {
  return shorten(doc?.summary ?? '', 120);
}

function fileEntry(site: Site, path: string): Entry {
  return [posix.basename(path), 'file', site.plan.shownPath(path)];
}
