import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isReadFromCopy, lookForEdition } from '../offline/copy.ts';

const WORDS = {
  looking: 'Your offline copy of the course does not have this exercise. Looking for a newer edition…',
  found:
    'This exercise needs a newer edition of the course, which has now been downloaded. Your work is kept.',
  failed:
    'Your offline copy of the course does not have this exercise, and could not be updated. Go online, and try again.',
  none: 'This copy of the course does not have the exercise that was set. Reload the page. If it is still missing, please tell your teacher.',
};

/** Stands for an exercise that the site lacks. An offline copy may just be old, so that is ruled out first. */
export function Missing(): VNode {
  const [state, setState] = useState<keyof typeof WORDS>(isReadFromCopy() ? 'looking' : 'none');
  useEffect(() => {
    if (state === 'looking') void lookForEdition().then(setState);
  }, [state]);
  return (
    <div class="note caution">
      <p role="status">{WORDS[state]}</p>
      {state === 'found' && (
        <button type="button" onClick={() => location.reload()}>
          Open the new edition
        </button>
      )}
      {state === 'failed' && (
        <button type="button" onClick={() => setState('looking')}>
          Update the course
        </button>
      )}
    </div>
  );
}
