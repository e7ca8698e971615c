import type { LexedText } from './lexed.js';

/** Reports each merge conflict once, at its first marker. */
export function reportConflicts({ conflicts, source, text }: LexedText): void {
  let isOpen = false;
  for (const { start } of conflicts) {
    const marker = text.slice(start, start + '<<<<<<<'.length);
    if (!isOpen || marker === '<<<<<<<') {
      const message = `A merge conflict was left here ('${marker}'). Only its first side is read.`;
      source.report('merge-conflict', message, start, start + marker.length);
    }
    isOpen = marker !== '>>>>>>>';
  }
}
