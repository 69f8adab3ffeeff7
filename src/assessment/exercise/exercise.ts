import type { Bounds, Point } from '../../solver/numerics/geometry.ts';

/** A number, or an expression in the drawn names and the model's parameters. */
export type Formula = number | string;
export type FormulaPoint = [x: Formula, y: Formula];
export type FormulaBounds = { x: FormulaPoint; y: FormulaPoint };

/** Paragraphs, *emphasis*, $inline$ and $$display$$ TeX, and {{formulas}} to fill. text.ts reads it. */
export type Text = string;

export type Seed = string | number;
export type Level = 'warm-up' | 'core' | 'hard';

/** A list to pick from, a range, or a formula in earlier names. */
export type Draw = Formula[] | { from: Formula; to: Formula; step?: Formula } | Formula;

/** A phase portrait. Once drawn, its `marks` may use the names of the model alone. */
export interface PortraitSettings {
  /** The model's text; by default the exercise's. */
  model?: string;
  set?: Record<string, Formula>;
  layers?: string[];
  bounds?: FormulaBounds;
  starts?: FormulaPoint[];
  marks?: Record<string, unknown>[];
  duration?: number;
}

/** The state of a PhasePlane figure, with the student's numbers in it. */
export interface DrawnPortrait {
  model: string;
  set: Record<string, number>;
  layers?: string[];
  bounds?: Bounds;
  starts?: Point[];
  marks?: Record<string, unknown>[];
  duration?: number;
}

export interface Mistake<Value> {
  answer: Value;
  reply: Text;
}

interface Choice {
  text?: Text;
  portrait?: PortraitSettings;
  /** True, or the condition under which this is the right one. */
  right?: boolean | string;
  reply: Text;
  /** The solver's name for the equilibrium that this choice describes. */
  kind?: string;
}

interface Common {
  id: string;
  /** The slug of its lesson. */
  lesson: string;
  revision: number;
  title: Text;
  level: Level;
  /** The model's text. */
  model?: string;
  draw?: Record<string, Draw>;
  require?: string[];
  question: Text;
  figure?: PortraitSettings;
  hints: Text[];
  solution: Text;
}

export interface NumberExercise extends Common {
  kind: 'number';
  answer: Formula;
  mistakes: Mistake<Formula>[];
  /** Relative. */
  tolerance?: number;
  /** The question's own expression, which is no answer. */
  given?: string;
}

export interface PointExercise extends Common {
  kind: 'point';
  answer: FormulaPoint;
  mistakes: Mistake<FormulaPoint>[];
  tolerance?: number;
}

export interface FormulaExercise extends Common {
  kind: 'formula';
  answer: Formula;
  /** The names that the student may use, and where equality is tested. */
  variables: Record<string, FormulaPoint>;
  mistakes: Mistake<Formula>[];
  given?: string;
}

export interface ChoiceExercise extends Common {
  kind: 'choice';
  choices: Choice[];
}

export interface OrderExercise extends Common {
  kind: 'order';
  /** In a right order. `after` counts steps from 1; by default a step needs the one before it. */
  steps: { text: Text; after?: number[] }[];
}

export interface FaultExercise extends Common {
  kind: 'fault';
  steps: { text: Text; faulty?: boolean; reply: Text }[];
}

/** The solver judges it. `example` is one right answer, and `counterexample` a plausible wrong one. */
interface OpenTask<Example> extends Common {
  model: string;
  example: Example;
  counterexample: Example;
}

export interface RegionExercise extends OpenTask<FormulaPoint[]> {
  kind: 'region';
  goal: 'traps' | 'cycle';
  encloses?: FormulaPoint;
}

export interface DulacExercise extends OpenTask<Formula> {
  kind: 'dulac';
  bounds: FormulaBounds;
  /** Where the function must work. By default the open quadrant, if `bounds` begin at the origin. */
  domain?: 'quadrant' | 'bounds';
}

export interface ParametersExercise extends OpenTask<Record<string, Formula>> {
  kind: 'parameters';
  free: Record<string, FormulaPoint>;
  goal: { cycles?: number; stable?: boolean; fails?: 1 | 2 | 3; holds?: string };
}

export interface StartExercise extends OpenTask<FormulaPoint> {
  kind: 'start';
  goal: 'survives' | 'dies' | 'cycles' | 'settles';
  within?: FormulaBounds;
}

export type TypedExercise = NumberExercise | PointExercise | FormulaExercise;
export type OpenExercise = RegionExercise | DulacExercise | ParametersExercise | StartExercise;
export type Exercise = TypedExercise | ChoiceExercise | OrderExercise | FaultExercise | OpenExercise;
export type Kind = Exercise['kind'];

export function isOpenTask(exercise: Exercise): exercise is OpenExercise {
  return ['region', 'dulac', 'parameters', 'start'].includes(exercise.kind);
}

/** One student's instance of an exercise, as plain data. formulas.ts evaluates the exercise's formulas in it. */
export interface Variant<Of extends Exercise = Exercise> {
  exercise: Of;
  seed: Seed;
  /** The drawn names, and the model's other parameters. */
  values: Record<string, number>;
  /** The values of the model's parameters alone. */
  set: Record<string, number>;
  /** The indices of the choices or steps, as they are shown. */
  order: number[];
}

/** Indices count from 0 in the exercise's own list, whatever order it is shown in. */
export interface Answers {
  number: string;
  point: string;
  formula: string;
  choice: number;
  order: number[];
  fault: number;
  region: Point[];
  dulac: string;
  parameters: Record<string, number>;
  start: Point;
}

export type Answer = Answers[Kind];

export type Verdict = 'right' | 'wrong' | 'coarse' | 'unreadable';

/** What the solver saw, to draw beside its verdict. */
export type Evidence =
  | { kind: 'leak'; edge: number; from: Point; to: Point; point: Point }
  | { kind: 'signs'; positive: { point: Point; value: number }; negative: { point: Point; value: number } }
  | { kind: 'points'; points: Point[] }
  | { kind: 'orbit'; points: Point[] }
  | { kind: 'cycles'; cycles: { stable: boolean; period: number; points: Point[] }[] };

export interface Mark {
  verdict: Verdict;
  /**
   * Filled already, and ready for `parseText`; but an unreadable answer's reply may quote what was typed, and is
   * plain text.
   */
  reply: string;
  /** Where a typed answer could not be read, counting from 1. */
  column?: number;
  evidence?: Evidence;
}
