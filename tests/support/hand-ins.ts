import { rightAnswer, wrongAnswers } from '../../src/assessment/marking/answers.ts';
import { writeHandIn } from '../../src/assessment/homework/hand-in.ts';
import { variantFor } from '../../src/assessment/homework/student.ts';

export const DUE = Date.UTC(2031, 2, 1, 17);

/** Makes assignments and hand-ins from a list of exercises: the sources' in a unit test, the build's in a browser. */
export function homeworkFrom(exercises) {
  const exerciseWith = (id) => exercises.find((exercise) => exercise.id === id);

  /** `points` gives the exercises, in order, as `{ id: points }`. */
  function assignmentOf(points) {
    const items = Object.keys(points).map((id) => ({
      id,
      revision: exerciseWith(id).revision,
      points: points[id],
    }));
    return { key: 'week3', title: 'Week 3', items, due: DUE, feedback: true, solutions: false };
  }

  /** A hand-in's bytes. `answered` has a character for each exercise: + for right, - for wrong, and . for no answer. */
  function handInOf(assignment, { id, name = `Student ${id}`, answered, handedInAt = DUE }) {
    const answers = assignment.items.flatMap((item, index) => {
      if (answered[index] === '.') return [];
      const variant = variantFor(assignment, id, exerciseWith(item.id));
      const checked = answered[index] === '+' ? rightAnswer(variant) : wrongAnswers(variant)[0];
      const work = { answer: checked, checked, attempts: 1, hints: 0, solution: false };
      return { id: item.id, revision: item.revision, work };
    });
    return Buffer.from(writeHandIn({ assignment, name, id, handedInAt, answers }));
  }

  return { exerciseWith, assignmentOf, handInOf };
}

/** In the form that Playwright's `setInputFiles` takes. */
export const upload = (name, bytes) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(bytes),
});
