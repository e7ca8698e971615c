import { wordSet } from './words.js';

/** The tags of TerosHDL, which are Doxygen's commonest. */
export const COMMON_TAGS = wordSet(`title author version project copyright date file brief details param return see note
  warning deprecated todo custom_section_begin custom_section_end`);

/** Tags whose text runs to the end of the paragraph. */
export const PARAGRAPH_TAGS = wordSet(`brief details param tparam return returns retval see sa note warning attention
  remark remarks deprecated todo bug pre post throws exception par`);

/** Tags whose text is also the description. */
export const PROSE_TAGS = wordSet('brief details');

/** Commands that mark up words of a sentence, even when a line happens to start with one. */
export const INLINE_COMMANDS = wordSet('ref link endlink a b c e em p n');

/** The names of the tags and inline commands that hdldoc knows. Others are kept too. */
export const KNOWN_TAGS: ReadonlySet<string> = new Set([
  ...COMMON_TAGS,
  ...PARAGRAPH_TAGS,
  ...INLINE_COMMANDS,
  'image',
]);

/** A tag at the start of a line, up to its text. The groups are its name and the direction of `@param[in]`. */
export const TAG_START = /^\s*[@\\]([A-Za-z][\w-]*)(?:\s?\[((?:in|out|inout|ref)(?:, ?(?:in|out))?)\])?(?::\s*|\s+|$)/;
