import { isKind, isUnit } from '../../index.js';
import type { Located } from '../../project/index.js';
import { groupBy } from '../diagrams/collections.js';
import { facts, paragraph, plain, section } from '../page/build.js';
import type { Branch, Page, Tree } from '../page/page.js';
import { HierarchyTrees } from './hierarchy.js';
import { fileUrl, UNIT_GROUPS } from './indexes.js';
import type { Site } from './site.js';

export function frontPage(site: Site, page: string): Page {
  const { plan, project, options } = site;
  const { comment, unconnected = true, filesWithoutUnits = true } = options.hierarchy ?? {};
  const trees = new HierarchyTrees(plan, page);
  const { owners } = plan;
  const listed = owners.filter(({ file }) => !project.isLibrary(file.path));
  const loose = listed.filter(({ declaration }) => isUnit(declaration) && trees.isUnconnected(declaration));
  const packages = listed.filter(({ declaration }) => declaration.kind === 'package');
  const classes = listed.filter(({ declaration, ancestors }) => declaration.kind === 'class' && ancestors.length === 0);
  const otherUnits = listed.filter(({ declaration }) => isKind(declaration, 'configuration', 'context'));
  const bareFiles = project.files
    .filter(({ path }) => !plan.subjectsByFile.get(path)?.some(({ owner }) => owner) && !site.holdsArchitecture(path))
    .map(({ path }) => ({ label: { text: site.plan.shownPath(path), url: fileUrl(site, page, path) }, branches: [] }));
  return {
    title: site.name,
    blocks: [
      ...facts([
        { name: 'Author', value: plain(options.author) },
        { name: 'Version', value: plain(options.version) },
        { name: 'Contents', value: plain(census(owners, project.files.length)) },
      ]),
      ...(comment ? [paragraph(plain(comment))] : []),
      ...section('Hierarchy', tree(trees.tops())),
      ...section('Unconnected units', tree(unconnected ? loose.map((unit) => trees.leaf(unit)) : [])),
      ...section('Packages', tree(packages.map((owner) => trees.leaf(owner)))),
      ...section('Classes', tree(classes.map((owner) => trees.leaf(owner)))),
      ...section('Configurations and contexts', tree(otherUnits.map((owner) => trees.leaf(owner)))),
      ...section('Files without units', tree(filesWithoutUnits ? bareFiles : [])),
    ],
  };
}

/** As in "6 modules, 1 package, 9 files". */
function census(owners: readonly Located[], fileCount: number): string {
  const byKind = groupBy(owners, ({ declaration }) => declaration.kind);
  const counts = UNIT_GROUPS.flatMap(([kind, title]) => {
    const count = byKind.get(kind)?.length;
    return count ? `${count} ${count === 1 ? kind : title.toLowerCase()}` : [];
  });
  return [...counts, `${fileCount} ${fileCount === 1 ? 'file' : 'files'}`].join(', ');
}

function tree(branches: Branch[]): Tree[] {
  return branches.length > 0 ? [{ type: 'tree', branches }] : [];
}
