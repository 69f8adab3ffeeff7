import type { Assignment } from '../homework/assignment.ts';
import { localTime } from '../homework/local-time.ts';
import { outcomeOf } from './outcomes.ts';
import { remarksOn, type Row } from './rows.ts';

type Cell = string | number;

/** The sheet of grades under its headings. What was not marked is left empty, so that it cannot pass for a zero. */
export function gradeSheet({ items }: Assignment, rows: Row[]): Cell[][] {
  const questions = items.map(({ points }, index) => `Q${index + 1} (${points})`);
  const scores = rows.flatMap(({ counted }) => (counted ? [counted.score] : []));
  // These come last, so that the other columns stand in the same places in every export.
  const stages = items.flatMap((_, index) => {
    const marked = scores.find((score) => score.items[index].stages)?.items[index].stages ?? [];
    return marked.map(({ number, possible }, place) => ({
      index,
      place,
      heading: `Q${index + 1} stage ${number} (${possible})`,
    }));
  });
  const headings = [
    'ID',
    'Name',
    'Points',
    'Out of',
    'Percent',
    ...questions,
    'Handed in',
    'Remarks',
    ...stages.map(({ heading }) => heading),
  ];

  function grades({ counted }: Row): Cell[] {
    if (!counted) return Array(4 + items.length).fill('');
    const { points, possible, items: marks } = counted.score;
    return [
      points,
      possible,
      possible ? Math.round((1000 * points) / possible) / 10 : '',
      ...marks.map((mark) => (outcomeOf(mark) === 'unmarked' && !mark.isChanged ? '' : mark.points)),
      localTime(counted.handedInAt),
    ];
  }
  function stageGrades({ counted }: Row): Cell[] {
    return stages.map(({ index, place }) => {
      const mark = counted?.score.items[index];
      return !mark || outcomeOf(mark) === 'unmarked' ? '' : (mark.stages?.[place].points ?? 0);
    });
  }
  return [
    headings,
    ...rows.map((row) => [row.id, row.name, ...grades(row), remarksOn(row), ...stageGrades(row)]),
  ];
}
