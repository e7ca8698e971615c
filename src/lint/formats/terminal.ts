import { isKind, isUnit, type Declaration } from '../../index.js';
import type { Located, ProjectDiagnostic } from '../../project/index.js';
import { addTo } from '../collections.js';
import type { LintResult } from '../lint.js';
import { capitalized, counted, describe, listed } from '../wording.js';
import { formatDiagnostic, formatVerdict, paint, type TextOptions } from './text.js';

/** Of the undocumented declarations of one kind in a unit, this many are named. */
const MOST_NAMED = 3;

/** What one folded line is about: a unit, package or class, or else the path of a file. */
type Owner = Declaration | string;

/** A report for people: as `formatText`, but with one `missing-doc` line for each unit, and a count for each rule. */
export function formatFolded(result: LintResult, options: TextOptions = {}): string {
  const lines = foldMissingDocs(result).map((diagnostic) => formatDiagnostic(diagnostic, options));
  const paragraphs = [lines, ruleCounts(result, options), [formatVerdict(result, options)]];
  return `${paragraphs.flatMap((paragraph) => paragraph.join('\n') || []).join('\n\n')}\n`;
}

/** The line for a unit stands where its first finding does. */
function foldMissingDocs({ diagnostics, subjects }: LintResult): ProjectDiagnostic[] {
  const undocumentedIn = new Map<Owner, Declaration[]>();
  const kept: { diagnostic: ProjectDiagnostic; owner?: Owner }[] = [];
  for (const diagnostic of diagnostics) {
    const subject = diagnostic.code === 'missing-doc' && subjects?.get(diagnostic);
    if (subject) {
      const owner = ownerOf(subject) ?? diagnostic.path;
      if (!undocumentedIn.has(owner)) kept.push({ diagnostic, owner });
      addTo(undocumentedIn, owner, subject.declaration);
    } else kept.push({ diagnostic });
  }
  return kept.map(({ diagnostic, owner }) => {
    if (owner === undefined) return diagnostic;
    const undocumented = undocumentedIn.get(owner) ?? [];
    return undocumented.length === 1 ? diagnostic : { ...diagnostic, message: foldedMessage(owner, undocumented) };
  });
}

function ownerOf({ declaration, ancestors }: Located): Declaration | undefined {
  return [...ancestors, declaration].findLast((one) => isUnit(one) || isKind(one, 'architecture', 'package', 'class'));
}

/** `Module 'fifo' has no description for itself, 1 parameter (DEPTH) and 9 ports (clk, rst, push, ...).` */
function foldedMessage(owner: Owner, undocumented: readonly Declaration[]): string {
  const namesByKind = new Map<string, string[]>();
  for (const one of undocumented) if (one !== owner) addTo(namesByKind, one.kind, one.name);
  const parts = [...namesByKind].map(([kind, names]) => {
    const shown = names.slice(0, MOST_NAMED).filter(Boolean);
    const examples = shown.length === 0 ? '' : ` (${shown.join(', ')}${names.length > shown.length ? ', ...' : ''})`;
    return `${counted(names.length, kind)}${examples}`;
  });
  if (undocumented.some((one) => one === owner)) parts.unshift('itself');
  const name = typeof owner === 'string' ? 'this file' : describe(owner);
  return `${capitalized(name)} has no description for ${listed(parts)}.`;
}

/** The most frequent rule comes first. */
function ruleCounts({ countsByRule = {} }: LintResult, options: TextOptions): string[] {
  const rows = Object.entries(countsByRule).sort(([, a], [, b]) => b.count - a.count);
  const width = String(rows[0]?.[1].count).length;
  return rows.map(
    ([code, { count, severity }]) =>
      `  ${String(count).padStart(width)}  ${paint(severity, severity.padEnd(7), options)}  ${code}`,
  );
}
