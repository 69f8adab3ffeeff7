import { elementsOf, replaceElements } from './html.ts';

/** An estimate for a student who meets the ideas for the first time, tries each figure and reads each proof. */
const SECONDS = {
  word: 60 / 180,
  inlineFormula: 2,
  displayedFormula: 25,
  figure: 60,
  prediction: 20,
  exercise: 240,
};

export interface TimeNeeded {
  readingMinutes: number;
  exercises: number;
  exerciseMinutes: number;
}

const EXERCISE = '<\\w+ [^>]*data-exercise=';
const NOT_READ = [EXERCISE, '<div class="figure-mount', '<script', '<span class="term-preview'];

/** How long a part takes, from its HTML. */
export function timeNeeded(html: string): TimeNeeded {
  const text = NOT_READ.reduce((rest, startTag) => replaceElements(rest, startTag, () => ''), html);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const prose = replaceElements(text, '<span class="katex"', () => ' ').replace(/<[^>]*>/g, ' ');
  const displayed = count(/class="katex-display"/g);
  const seconds =
    SECONDS.word * (prose.match(/\p{L}\S*/gu)?.length ?? 0) +
    SECONDS.inlineFormula * (count(/class="katex"/g) - displayed) +
    SECONDS.displayedFormula * displayed +
    SECONDS.figure * count(/<figure\b/g) +
    SECONDS.prediction * count(/class="predict[" ]/g);
  const exercises = elementsOf(html, EXERCISE).length;
  return {
    readingMinutes: Math.ceil(seconds / 60),
    exercises,
    exerciseMinutes: (exercises * SECONDS.exercise) / 60,
  };
}
