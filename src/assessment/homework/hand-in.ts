import { decodeText } from '../../shared/decode-text.ts';
import type { Work } from '../exercise/work.ts';
import { checkAssignment, isDate, LIMITS, namesExercise, type Assignment } from './assignment.ts';
import { fileName } from './file-name.ts';
import { normaliseId } from './student.ts';

const FORMAT = 'predator-prey-hand-in';
const VERSION = 1;

/** Work on one revision of one exercise. From a file or a store it may hold anything: pass it through `readWork`. */
export interface ItemAnswer {
  id: string;
  revision: number;
  work: Work;
}

export interface HandIn {
  /** As the student had it. Marking uses the teacher's own, and takes only the key from this. */
  assignment: Assignment;
  name: string;
  /** As typed; compare IDs through `normaliseId`. */
  id: string;
  /** In milliseconds since 1970, by the student's clock. */
  handedInAt: number;
  answers: ItemAnswer[];
}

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

/** Throws a sentence for readers unless the data is a list of answers, one at most for each exercise. */
export function checkAnswers(data: unknown): ItemAnswer[] {
  if (!Array.isArray(data)) throw new Error('It has no list of answers.');
  const answers = data.map((each) => {
    const { id, revision, work } = Object(each) as ItemAnswer;
    if (!namesExercise({ id, revision }) || !work || typeof work !== 'object')
      throw new Error('One of its answers is incomplete.');
    return { id, revision, work };
  });
  if (new Set(answers.map(({ id }) => id)).size < answers.length)
    throw new Error('It answers an exercise twice.');
  return answers;
}

/** Throws a sentence for readers unless there are a name and an ID, both within their limits. */
export function checkStudent(name: unknown, id: unknown): { name: string; id: string } {
  if (typeof name !== 'string' || !name.trim()) throw new Error('A name is needed.');
  if (typeof id !== 'string' || !normaliseId(id)) throw new Error('A student ID is needed.');
  if (name.length > LIMITS.name) throw new Error(`A name may have at most ${LIMITS.name} characters.`);
  if (id.length > LIMITS.id) throw new Error(`An ID may have at most ${LIMITS.id} characters.`);
  return { name: name.trim(), id: id.trim() };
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
  const { format, version, assignment, name, id, handedInAt, answers } = parseFile(bytes);
  if (format === 'predator-prey-progress')
    throw new Error('This file holds progress from the Practice page, and is not a hand-in.');
  if (format !== FORMAT) throw new Error('This file is not a hand-in of this course.');
  if (typeof version === 'number' && version > VERSION)
    throw new Error('This hand-in comes from a newer version of the course.');
  try {
    if (version !== VERSION) throw new Error('It has no version.');
    if (!isDate(handedInAt)) throw new Error('It has no date.');
    return {
      assignment: checkAssignment(assignment),
      ...checkStudent(name, id),
      handedInAt,
      answers: checkAnswers(answers),
    };
  } catch (error) {
    throw new Error(`This hand-in is damaged. ${(error as Error).message}`, { cause: error });
  }
}

export function handInFileName({ assignment, id, name }: Pick<HandIn, 'assignment' | 'id' | 'name'>): string {
  return fileName(assignment.title, [normaliseId(id), name], 'json');
}
