import * as v from 'valibot';
import { decodeText } from '../../shared/decode-text.ts';
import type { Work } from '../exercise/work.ts';
import { assignmentSchema, date, exerciseName, LIMITS } from './assignment.ts';
import { checker, fields, hasDistinctIds } from './fields.ts';
import { fileName } from './file-name.ts';
import { normaliseId } from './student.ts';

const FORMAT = 'predator-prey-hand-in';
const VERSION = 3;

/** Work on one revision of one exercise. From a file or a store it may hold anything: pass it through `readWork`. */
const itemAnswer = v.message(
  fields({ ...exerciseName, work: v.custom<Work>((work) => typeof work === 'object' && work !== null) }),
  'One of its answers is incomplete.',
);

export const answerList = v.pipe(
  v.array(itemAnswer, 'It has no list of answers.'),
  v.check((answers) => hasDistinctIds(answers), 'It answers an exercise twice.'),
);

export const student = {
  name: v.message(
    v.pipe(
      v.string(),
      v.regex(/\S/),
      v.maxLength(LIMITS.name, `A name may have at most ${LIMITS.name} characters.`),
      v.trim(),
    ),
    'A name is needed.',
  ),
  /** As typed; compare IDs through `normaliseId`. */
  id: v.message(
    v.pipe(
      v.string(),
      v.check((id) => normaliseId(id) !== ''),
      v.maxLength(LIMITS.id, `An ID may have at most ${LIMITS.id} characters.`),
      v.trim(),
    ),
    'A student ID is needed.',
  ),
};

const checkHandIn = checker(
  fields({
    /** By the student's clock. */
    handedInAt: v.message(date, 'It has no date.'),
    /** As the student had it. Marking uses the teacher's own, and takes only the key from this. */
    assignment: assignmentSchema,
    ...student,
    answers: answerList,
  }),
);

export type ItemAnswer = v.InferOutput<typeof itemAnswer>;
export type HandIn = ReturnType<typeof checkHandIn>;

/** The file's text. `score` is for the student's information: nothing reads it. */
export function writeHandIn(handIn: HandIn, score?: { points: number; possible: number }): string {
  const { name, id, handedInAt, assignment, answers } = handIn;
  const shown = score && { points: score.points, possible: score.possible };
  const file = { format: FORMAT, version: VERSION, name, id, handedInAt, score: shown, assignment, answers };
  // Plain ASCII survives being saved again in any encoding.
  return `${JSON.stringify(file, null, 1)}\n`.replace(
    /[^\n -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Throws a sentence for readers unless there are a name and an ID, both within their limits. */
export function checkStudent(name: unknown, id: unknown): { name: string; id: string } {
  return checker(fields(student))({ name, id });
}

/** Refuses a file by its size alone, so that it need not be read. */
export function checkHandInSize(bytes: number): void {
  if (bytes === 0) throw new Error('This file is empty.');
  if (bytes > LIMITS.handInBytes)
    throw new Error(`This file is over ${LIMITS.handInBytes / 1000} kB, too large to be a hand-in.`);
}

function parseFile(bytes: Uint8Array): Record<string, unknown> {
  let text = '';
  try {
    text = decodeText(bytes);
    return Object(JSON.parse(text));
  } catch {
    if (text.startsWith('{\\rtf'))
      throw new Error('This file was saved by a word processor. Use the hand-in as it was downloaded.');
    if (text.includes(FORMAT)) throw new Error('This hand-in is damaged: it is cut off or has been edited.');
    return {};
  }
}

/** Throws a sentence for readers. */
export function readHandIn(bytes: Uint8Array): HandIn {
  checkHandInSize(bytes.length);
  const { format, version, ...contents } = parseFile(bytes);
  if (format === 'predator-prey-progress')
    throw new Error('This file holds progress from the Practice page, and is not a hand-in.');
  if (format !== FORMAT) throw new Error('This file is not a hand-in of this course.');
  if (typeof version === 'number' && version > VERSION)
    throw new Error('This hand-in comes from a newer version of the course.');
  try {
    if (version !== 1 && version !== 2 && version !== VERSION) throw new Error('It has no version.');
    return checkHandIn(contents);
  } catch (error) {
    throw new Error(`This hand-in is damaged. ${(error as Error).message}`, { cause: error });
  }
}

export function handInFileName({ assignment, id, name }: Pick<HandIn, 'assignment' | 'id' | 'name'>): string {
  return fileName(assignment.title, [normaliseId(id), name], 'json');
}
