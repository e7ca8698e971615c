import { isUnit } from '../../index.js';
import type { Located } from '../../project/index.js';
import { groupBy } from '../diagrams/collections.js';
import { code, facts, paragraph, plain, section, slug, table } from '../page/build.js';
import { FigureList } from '../page/figures.js';
import type { Block, TreeLine, Column, Page, PageSection, TreeView } from '../page/page.js';
import { UniqueNames } from '../page/unique-names.js';
import { DESCRIPTION, NAME } from '../subject/tables.js';
import { isHierarchyPage } from './folders.js';
import { HierarchyTrees } from './hierarchy.js';
import { fileUrl, UNIT_GROUPS } from './indexes.js';
import { urlIn } from './plan.js';
import { readmeOf } from './readme.js';
import type { Site } from './site.js';
import { rootsOf } from './testbenches.js';

const UNIT_COLUMNS: Column[] = [NAME, { title: 'Kind', role: 'word' }, DESCRIPTION];

/** The project's README, then every unit by folder, then the hierarchy. */
export function frontPage(site: Site, page: string): Page {
  const { plan, project, options } = site;
  const isFull = !isHierarchyPage(options);
  const sections = [
    ...(isFull ? section('Units', unitsByFolder(site, page)) : []),
    ...hierarchySections(site, page, isFull),
  ];
  const anchors = new UniqueNames();
  for (const { title } of sections) anchors.claim(slug(title));
  const figures = new FigureList('readme');
  const readme = isFull ? readmeOf(site, page, anchors, figures) : undefined;
  const title = options.project || readme?.title || site.name;
  const comment = options.hierarchy?.comment;
  return {
    title,
    subtitle: readme?.title === title ? undefined : readme?.title,
    figures: figures.drawn,
    blocks: [
      ...facts([
        { name: 'Author', value: plain(options.author) },
        { name: 'Version', value: plain(options.version) },
        { name: 'Contents', value: plain(countsOf(plan.owners, project.files.length)) },
      ]),
      ...(readme?.blocks ?? []),
      ...(comment ? [paragraph(plain(comment))] : []),
      ...sections,
    ],
  };
}

function unitsByFolder({ folders, plan }: Site, page: string): Block[] {
  return folders.all.flatMap(({ name, id, owners }): Block[] => {
    const rows = owners.map((owner) => {
      const { name: unitName, kind, doc } = owner.declaration;
      return { cells: [code(unitName, urlIn(page, plan.addressOf(owner))), plain(kind), plain(doc?.summary)] };
    });
    const list = table(UNIT_COLUMNS, rows);
    return folders.all.length > 1 ? section(name, list, id) : list;
  });
}

/** Where the page has no list of all units, as `isFull` tells, those outside the hierarchy are listed here. */
function hierarchySections(site: Site, page: string, isFull: boolean): PageSection[] {
  const { plan, project, options } = site;
  const { unconnected = true, filesWithoutUnits = true } = options.hierarchy ?? {};
  const trees = new HierarchyTrees(plan, page);
  const { design, testbenches } = isFull ? rootsOf(project) : { design: project.hierarchy, testbenches: [] };
  const leaves = (title: string, isListed: (owner: Located) => boolean): PageSection[] =>
    section(title, tree(plan.listedOwners.filter(isListed).map((owner) => trees.leaf(owner))));
  const bareFiles = project.files
    .filter(({ path }) => !plan.subjectsByFile.get(path)?.some(({ owner }) => owner) && !site.holdsArchitecture(path))
    .map(({ path }) => ({ label: { text: plan.shownPath(path), url: fileUrl(site, page, path) }, branches: [] }));
  return [
    ...section('Hierarchy', tree(trees.treesOf(design))),
    ...section('Testbenches', tree(trees.treesOf(testbenches, { repeatsUnits: false }))),
    ...leaves(
      'Unconnected units',
      ({ declaration }) => unconnected && isUnit(declaration) && trees.isUnconnected(declaration),
    ),
    ...leaves('Packages', ({ declaration }) => !isFull && declaration.kind === 'package'),
    ...leaves(
      'Classes',
      ({ declaration, ancestors }) => !isFull && declaration.kind === 'class' && ancestors.length === 0,
    ),
    ...section('Files without units', tree(filesWithoutUnits ? bareFiles : [])),
  ];
}

/** As in "6 modules, 1 package, 9 files". */
function countsOf(owners: readonly Located[], fileCount: number): string {
  const byKind = groupBy(owners, ({ declaration }) => declaration.kind);
  const counts = UNIT_GROUPS.flatMap(([kind, title]) => {
    const count = byKind.get(kind)?.length;
    return count ? `${count} ${count === 1 ? kind : title.toLowerCase()}` : [];
  });
  return [...counts, `${fileCount} ${fileCount === 1 ? 'file' : 'files'}`].join(', ');
}

function tree(branches: TreeLine[]): TreeView[] {
  return branches.length > 0 ? [{ type: 'tree', branches }] : [];
}
