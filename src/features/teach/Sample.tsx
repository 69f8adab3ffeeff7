import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Exercise } from '../../assessment/exercise/exercise.ts';
import type { Entry } from '../../assessment/progress/progress.ts';
import { Practice } from '../practice/Practice.tsx';

/** An exercise to try out. Nothing of it is saved. */
export function Sample({
  exercise,
  onDrawn,
}: {
  exercise: Exercise;
  onDrawn: (root: Element) => void;
}): VNode {
  const [entry, setEntry] = useState<Entry>();
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => onDrawn(root.current!), [entry]);
  return (
    <div ref={root}>
      <Practice exercise={exercise} entry={entry} onEntry={setEntry} active results={{}} />
    </div>
  );
}
