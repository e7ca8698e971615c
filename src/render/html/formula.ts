import type Katex from 'katex';

/** `null` once it is known that KaTeX cannot be loaded, as in a browser or a bundle that left it out. */
let katex: typeof Katex | null | undefined;

/** Few pages have a formula, and `renderDoc` is synchronous, so KaTeX is required at the first one. */
function loadKatex(): typeof Katex | null {
  try {
    return process.getBuiltinModule('node:module').createRequire(import.meta.url)('katex') as typeof Katex;
  } catch {
    return null;
  }
}

/** TeX as MathML, which browsers draw without scripts or fonts. Nothing if KaTeX cannot read it. */
export function formulaToMathml(tex: string, isBlock: boolean): string | undefined {
  if (katex === undefined) katex = loadKatex();
  try {
    // Without `trust`, commands that link or load something are not obeyed.
    const options = { output: 'mathml', displayMode: isBlock, trust: false, strict: 'ignore', maxSize: 20 } as const;
    const strict = withStrictText(tex);
    return katex?.renderToString(isBlock ? inKnownEnvironment(strict) : strict, options);
  } catch {
    return undefined;
  }
}

/** Comments are written for MathJax, which also takes `\mbox` and the bare underscore of `\text{word_count}`. */
function withStrictText(tex: string): string {
  const escaped = (words: string): string => words.replace(/(?<!\\)_/g, '\\_');
  return tex.replaceAll('\\mbox{', '\\text{').replace(/\\text\w{0,2}\{[^{}$]*\}/g, escaped);
}

/** Sphinx aligns several lines without an environment, and Doxygen's manual uses `eqnarray`, which KaTeX lacks. */
function inKnownEnvironment(tex: string): string {
  if (tex.includes('\\begin{')) {
    return tex
      .replace(/\\begin\{eqnarray\*?\}/g, '\\begin{array}{rcl}')
      .replace(/\\end\{eqnarray\*?\}/g, '\\end{array}');
  }
  const within = (environment: string): string => `\\begin{${environment}}${tex}\n\\end{${environment}}`;
  if (/(?<!\\)&/.test(tex)) return within('aligned');
  return tex.includes('\\\\') ? within('gathered') : tex;
}
