import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { exerciseFor, type Assignment } from '../../assessment/homework/assignment.ts';

interface Props {
  assignment: Assignment;
  exercises: Exercise[];
  /** A package has no site to link to, and only names the lessons. */
  addressOf?: (slug: string) => string;
}

/** The build leaves each lesson's slug and name in the page. */
const lessonsInPage = (): [string, string][] =>
  JSON.parse(document.querySelector<HTMLElement>('[data-lessons]')?.dataset.lessons ?? '[]');

/** The lessons that an assignment's exercises come from. */
export function Lessons({ assignment, exercises, addressOf }: Props): VNode | null {
  const used = assignment.items.map((item) => exerciseFor(item, exercises)?.lesson);
  const lessons = useMemo(lessonsInPage, []).filter(([slug]) => used.includes(slug));
  if (!lessons.length) return null;
  return (
    <p class="homework-lessons">
      {addressOf ? 'To prepare, read ' : 'To prepare, read in the course Predator & Prey: '}
      {lessons.map(([slug, name], index) => (
        <>
          {index > 0 && '; '}
          {addressOf ? <a href={addressOf(slug)}>{name}</a> : name}
        </>
      ))}
      .
    </p>
  );
}
