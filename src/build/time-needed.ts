import { elementsOf, replaceElements } from './html.ts';

/** An estimate for a student who meets the ideas for the first time, tries each figure and reads each proof. */
const SECONDS = {
  word: 60 / 180,
  inlineFormula: 2,
  displayedFormula: 25,
  figure: 60,
  prediction: 20,
  exercise: 240,
  /** Each stage of a calculation after its first two. */
  furtherStage: 120,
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
  const exercises = elementsOf(html, EXERCISE);
  const furtherStages = exercises.reduce(
    (sum, exercise) => sum + Math.max(0, (exercise.match(/class="stage-check"/g)?.length ?? 0) - 2),
    0,
  );
  return {
    readingMinutes: Math.ceil(seconds / 60),
    exercises: exercises.length,
    exerciseMinutes: (exercises.length * SECONDS.exercise + furtherStages * SECONDS.furtherStage) / 60,
  };
}
