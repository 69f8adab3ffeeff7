import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { findings } from '../../assessment/gradebook/findings.ts';
import type { Row } from '../../assessment/gradebook/rows.ts';
import type { Refusal } from '../../assessment/gradebook/unpack.ts';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { ClassTable } from './ClassTable.tsx';
import type { Deciding } from './Decide.tsx';
import { Findings } from './Findings.tsx';
import { QuestionChart } from './QuestionChart.tsx';
import { StudentWork } from './StudentWork.tsx';

interface Props extends Deciding {
  assignment: Assignment;
  exercises: Exercise[];
  refusals: Refusal[];
  onDrawn: (root: Element) => void;
}

export function Results({ assignment, exercises, refusals, onDrawn, ...deciding }: Props): VNode {
  const [opened, setOpened] = useState<{ ids: string[]; first: number }>();
  const { rows } = deciding;
  const groups = useMemo(() => findings(assignment, rows, refusals), [rows, refusals]);
  const titles = assignment.items.map(({ id }) => exercises.find((each) => each.id === id)?.title ?? id);
  const hasWork = rows.some(({ counted }) => counted);

  function open(row: Row, among: Row[]): void {
    const handedIn = among.filter(({ counted }) => counted);
    setOpened({ ids: handedIn.map(({ counted }) => counted!.id), first: handedIn.indexOf(row) });
  }

  return (
    <>
      {groups.length > 0 && (
        <section>
          <h2>To look into</h2>
          {groups.map((group) => (
            <Findings key={group.title} {...group} />
          ))}
        </section>
      )}
      {hasWork && (
        <>
          <section>
            <h2>The questions, worst first</h2>
            <QuestionChart rows={rows} titles={titles} />
          </section>
          <h2>The class</h2>
          <p>
            <span class="on-screen">Choose a name to see that student’s work, or to change a mark.</span> Of
            several hand-ins with one ID, the last
            {assignment.due === undefined
              ? ' counts.'
              : ' on time counts, or the last of all if each is late.'}
          </p>
          <ClassTable rows={rows} titles={titles} onOpen={open} />
        </>
      )}
      {opened && (
        <StudentWork
          {...{ assignment, exercises, titles, onDrawn, deciding, ...opened }}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
