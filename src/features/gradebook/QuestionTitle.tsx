import type { VNode } from 'preact';
import { renderLine } from '../../shared/typeset.ts';

export function QuestionTitle({ index, titles }: { index: number; titles: string[] }): VNode {
  return (
    <>
      <b>{`Q${index + 1}`}</b> <span dangerouslySetInnerHTML={{ __html: renderLine(titles[index]) }} />
    </>
  );
}
