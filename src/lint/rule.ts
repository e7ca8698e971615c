import type { DeclarationKind, Range, Severity, SourceFile } from '../index.js';
import type { Identifier, Located, LintSettings, Project, Resolver } from '../project/index.js';

/** One check. It is run once for each file of the project that is not a library. */
export interface Rule {
  /** Stable and kebab-case. */
  code: string;
  /** What it finds, in one sentence. */
  summary: string;
  /** Used unless the settings give another. */
  severity: Severity;
  /** False for a rule that runs only where the settings ask for it. */
  enabled?: boolean;
  /** Gives the findings in one file, in any order. */
  check(context: RuleContext): Iterable<Finding>;
}

/** What a rule says. */
export interface Finding {
  /** One or two whole sentences. A baseline knows a finding by them, so they should hold no line number. */
  message: string;
  /** A range with a `path` lies in that file, and one without in the file that is checked. */
  range: Range;
  /** The highest severity that this finding can have, whatever the level of its rule is. */
  maxSeverity?: Severity;
  /** The declaration that it is about. */
  subject?: Located;
}

/** What a rule is given. */
export interface RuleContext {
  /** The whole design. */
  readonly project: Project;
  /** Says what names and links stand for. All files and rules share it. */
  readonly resolver: Resolver;
  /** The tree of the file to check. */
  readonly file: SourceFile;
  /** Every declaration of the file, parents first. */
  readonly declarations: readonly Located[];
  /** The uses of names in the file's text. */
  readonly identifiers: readonly Identifier[];
  /** The kinds of declaration that must be documented. */
  readonly requireDocs: ReadonlySet<DeclarationKind>;
  /** All rules, whether or not they run. */
  readonly rules: readonly Rule[];
  /** The settings of this run: the options of `lint` over those of the project. `lint` always gives them. */
  readonly settings?: LintSettings;
  /** The range between two offsets of the file, or of the one at `path`. */
  rangeOf(start: number, end: number, path?: string): Range;
  /** Whether all of a declaration could be read: it holds no error, and no include or macro that is unknown. */
  isComplete(located: Located): boolean;
}
