/** Hands out names that differ from each other even where letter case and Unicode form are ignored. */
export class UniqueNames {
  /** For each name that is taken, the last number that was tried after it. */
  private readonly counts = new Map<string, number>();

  /** Gives `stem + ending`, or with `-2`, `-3` and so on between them. */
  claim(stem: string, ending = ''): string {
    let name = stem + ending;
    const wanted = caselessName(name);
    let count = this.counts.get(wanted);
    if (count === undefined) {
      this.counts.set(wanted, 1);
      return name;
    }
    while (this.counts.has(caselessName(name))) name = `${stem}-${++count}${ending}`;
    this.counts.set(caselessName(name), 1).set(wanted, count);
    return name;
  }
}

/** Names that are one file on some disk give the same text. */
export function caselessName(name: string): string {
  return /^[ -~]*$/.test(name) ? name.toLowerCase() : name.normalize('NFKC').toUpperCase().toLowerCase();
}
