import { areSameLists } from '../../collections.js';
import { LIMITS } from '../../limits.js';
import type { InputFile } from '../files/input-file.js';
import { areSameSpans, type PreprocessedFile } from '../preprocess/preprocessed.js';
import { overspentError } from '../preprocess/preprocessor.js';
import type { OpenUnit } from '../splice/place-tracker.js';
import { splice, type Inclusions, type Spliced } from '../splice/splice.js';
import { filesWithPartedMethods, holdsWholeDeclarations } from './attach.js';
import { Reading } from './reading.js';

/** A reading, and the result of the preprocessor that it was last found to fit. */
interface Known {
  preprocessed: PreprocessedFile;
  reading: Reading;
}

/** Reads one file that stands on its own, with all that it includes, and keeps what an update leaves the same. */
export class FileReader {
  private last: Known | undefined;
  /** By path. A file that turned out not to hold whole declarations is here too, so that it is not tried again. */
  private readonly included = new Map<string, Known>();

  read(preprocessed: PreprocessedFile): Reading {
    if (this.last?.preprocessed === preprocessed) return this.last.reading;
    let reading = this.readWith(preprocessed, new Set());
    const parted = filesWithPartedMethods(reading);
    if (parted.size > 0) reading = this.readWith(preprocessed, parted);
    this.last = { preprocessed, reading };
    return reading;
  }

  /** Makes the next `read` give a new tree, because something else that went into the last one has changed. */
  forget(): void {
    this.last = undefined;
  }

  private readWith(preprocessed: PreprocessedFile, neverAttached: ReadonlySet<InputFile>): Reading {
    const inclusions: Inclusions = {
      spent: 0,
      taken: new Set(),
      takenOff: new Set(),
      attach: (included, unit) =>
        neverAttached.has(included.file) ? undefined : this.attach(included, unit, inclusions),
    };
    const spliced = splice(preprocessed, inclusions);
    if (inclusions.spent > LIMITS.expansion) spliced.problems.push(overspentError(preprocessed.file));
    const reading = reuseOrRead(this.last?.reading, preprocessed.file, spliced);
    // A unit whose end is missing does not reach to its last includes.
    const strays = reading.attached.flatMap(({ node, reading: { file } }) => (node ? [] : file));
    return strays.length > 0 ? this.readWith(preprocessed, new Set([...neverAttached, ...strays])) : reading;
  }

  private attach(preprocessed: PreprocessedFile, unit: OpenUnit, inclusions: Inclusions): Reading | undefined {
    const { file } = preprocessed;
    const { taken, takenOff } = inclusions;
    const known = this.included.get(file.path);
    const before = known?.reading.unit;
    const earlier = before?.kind === unit.kind && before.overridable === unit.overridable ? known : undefined;
    const [takenBefore, takenOffBefore] = [taken.size, takenOff.size];
    const isUnchanged = earlier?.preprocessed === preprocessed && !earlier.reading.spliced.includesCode;
    const reading = isUnchanged
      ? earlier.reading
      : reuseOrRead(earlier?.reading, file, splice(preprocessed, inclusions, unit), unit);
    this.included.set(file.path, { preprocessed, reading });
    if (holdsWholeDeclarations(reading)) return reading;
    // The files that it includes will be met again, when its text is spliced.
    keepFirst(taken, takenBefore);
    keepFirst(takenOff, takenOffBefore);
    return undefined;
  }
}

function keepFirst(files: Set<InputFile>, count: number): void {
  if (files.size > count) for (const file of [...files].slice(count)) files.delete(file);
}

/** The earlier reading if it still fits, or else a new one. A header may change and give its users the same text. */
function reuseOrRead(earlier: Reading | undefined, file: InputFile, spliced: Spliced, unit?: OpenUnit): Reading {
  if (earlier?.file !== file || !givesSameTree(earlier.spliced, spliced)) return new Reading(file, spliced, unit);
  earlier.spliced = spliced;
  return earlier;
}

function givesSameTree(a: Spliced, b: Spliced): boolean {
  return (
    a.text === b.text &&
    areSameSpans(a.switchedOff, b.switchedOff) &&
    areSameSpans(a.segments, b.segments) &&
    areSameLists(a.segments, b.segments, (x, y) => x.file === y.file && x.at === y.at) &&
    areSameLists(a.attached, b.attached, (x, y) => x.reading === y.reading && x.offset === y.offset) &&
    areSameLists([...a.fragments], [...b.fragments], (x, y) => x === y)
  );
}
