import type { Source } from '../source/source.js';
import { firstSpanFrom, spanAround, type Span } from '../source/span.js';

/** Looking for these spares most files the search for `MARKER`. */
const OPENERS = ['@begin', '\\begin', '@BEGIN'];
const MARKER = /[@\\](begin|end)[ \t]+state[ \t_]?machine\b/gi;

/** Reports each `@begin state machine` region that overlaps none of the places where machines were found. */
export function checkMarkedRegions(source: Source, comments: readonly Span[], places: Span[]): void {
  if (!OPENERS.some((opener) => source.text.includes(opener))) return;
  const markers = [...source.text.matchAll(MARKER)].filter(({ index }) => spanAround(comments, index));
  places.sort((a, b) => a.start - b.start);
  markers.forEach(({ 0: marker, 1: word, index }, i) => {
    if (word.toLowerCase() !== 'begin') return;
    const last: Span | undefined = places[firstSpanFrom(places, markers[i + 1]?.index ?? source.text.length) - 1];
    if (last && last.end > index) return;
    const message =
      'No state machine was found here: that takes a clocked register whose next value is chosen by its current one.';
    source.report('state-machine-not-found', message, index, index + marker.length);
  });
}
