// The same few types and values stand on thousands of rows and pins, so each answer about one is kept.
import { tokenize, type Language } from '../index.js';
import { namesIn as readNames, shapeOfType as readShape } from '../project/index.js';

/** A program that runs for long must not keep every text that it ever drew. */
const MOST_KEPT = 4000;

export const namesIn = keepingAnswers(readNames);
export const shapeOfType = keepingAnswers(readShape);
export const isOneToken = keepingAnswers((text, language) => tokenize(text, { language }).length === 1);

function keepingAnswers<T>(
  read: (text: string, language: Language) => T,
): (text: string, language: Language) => Readonly<T> {
  const kept = { verilog: new Map<string, T>(), systemverilog: new Map<string, T>(), vhdl: new Map<string, T>() };
  return (text, language) => {
    const answers = kept[language];
    let answer = answers.get(text);
    if (answer === undefined) {
      if (answers.size >= MOST_KEPT) answers.clear();
      answers.set(text, (answer = read(text, language)));
    }
    return answer;
  };
}
