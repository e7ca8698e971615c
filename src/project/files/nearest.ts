/**
 * Orders files by how near they are to one file: those that share the most folders with it come first, and of these the
 * ones that lie least deep. Equals keep their order.
 */
export function nearestFirst<T>(path: string, items: readonly T[], pathOf: (item: T) => string): T[] {
  if (items.length < 2) return [...items];
  const own = foldersOf(path);
  const measured = items.map((item) => {
    const folders = foldersOf(pathOf(item));
    let shared = 0;
    while (shared < own.length && folders[shared] === own[shared]) shared++;
    return { item, shared, depth: folders.length };
  });
  return measured.sort((a, b) => b.shared - a.shared || a.depth - b.depth).map(({ item }) => item);
}

function foldersOf(path: string): string[] {
  return path.split(/[\\/]/).slice(0, -1);
}
