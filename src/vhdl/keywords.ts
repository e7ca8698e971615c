import { END } from '../source/tokens.js';

const set = (words: string, ...others: Iterable<string>[]): ReadonlySet<string> =>
  new Set([...words.split(' '), ...others.flatMap((other) => [...other])]);

/** Never the start of something inside a unit, so a unit that reaches one has lost its end. */
export const OUTSIDE_UNITS = set('entity architecture configuration library', [END]);

/** The first words of a function or procedure. */
export const STARTS_SUBPROGRAM = set('function procedure pure impure');

/** The first words of what stands in a declarative part. */
export const STARTS_DECLARATION = set(
  'signal constant variable shared file type subtype component alias attribute use package group disconnect',
  STARTS_SUBPROGRAM,
);

/** Never inside an expression, so they are where reading resumes after an error. */
export const OUTSIDE_EXPRESSIONS = set('begin end process generate block port', OUTSIDE_UNITS, STARTS_DECLARATION);

/** Never among sequential statements, so a body that reaches one has lost its end. */
export const OUTSIDE_STATEMENTS = set(
  'begin process generate component package port',
  OUTSIDE_UNITS,
  STARTS_SUBPROGRAM,
);

/** What starts a later alternative of a generate statement. */
export const STARTS_ALTERNATIVE = set('elsif else when');

/** What follows an `end` that closes a sequential statement. */
export const ENDS_STATEMENT = set('if case loop');
