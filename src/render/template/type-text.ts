/** The text of a type in the tree, taken apart: `grid(0 to 3)(open) rest` has a name, two groups and a rest. */
export interface TypeText {
  /** The first word, with its prefix if it has one: `ieee.numeric_std.unsigned`. */
  name: string;
  /** What is inside each pair of brackets that follows the name. */
  groups: string[];
  rest: string;
}

/** Takes a type apart at its round brackets, or at its square ones. */
export function splitType(type: string, [opening, closing]: '()' | '[]' = '()'): TypeText {
  let end = 0;
  while (end < type.length && type[end] !== ' ' && type[end] !== opening) end++;
  const groups: string[] = [];
  let rest = type.slice(end).trim();
  while (rest.startsWith(opening)) {
    let length = 1;
    for (let depth = 1; depth > 0 && length < rest.length; length++) {
      if (rest[length] === opening) depth++;
      else if (rest[length] === closing) depth--;
    }
    groups.push(rest.slice(1, length - 1).trim());
    rest = rest.slice(length).trim();
  }
  return { name: type.slice(0, end), groups, rest };
}

/** The name of a VHDL type in lower case, without library, package or constraint. */
export function baseNameOf(type: string): string {
  const { name } = splitType(type);
  return name.slice(name.lastIndexOf('.') + 1).toLowerCase();
}

/** A Verilog type without those of `words` that it starts with: `[7:0]` for `wire logic [7:0]`. */
export function withoutLeading(words: readonly string[], type: string): string {
  const { name } = splitType(type, '[]');
  return words.includes(name) ? withoutLeading(words, type.slice(name.length).trim()) : type;
}

/** The text before and after the first of some words, such as `downto` or `to`, in any letter case. */
export function splitAtWord(text: string, ...words: string[]): [before: string, after: string] | undefined {
  const all = text.split(' ');
  const at = all.findIndex((word) => words.includes(word.toLowerCase()));
  return at < 0 ? undefined : [all.slice(0, at).join(' '), all.slice(at + 1).join(' ')];
}
