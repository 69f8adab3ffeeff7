import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import {
  MOST_LIST_BYTES,
  readAssignmentList,
  writeAssignmentList,
} from '../../assessment/homework/assignment-list.ts';
import { titleOf } from '../../assessment/homework/assignment.ts';
import { writeTeachersLink } from '../../assessment/homework/link.ts';
import { localTime } from '../../assessment/homework/local-time.ts';
import type { Original } from '../../assessment/homework/original.ts';
import { download } from '../../shared/browser/download.ts';
import { FileChooser } from '../../shared/browser/FileChooser.tsx';
import { decodeText } from '../../shared/decode-text.ts';
import { countOf, describeSize } from '../homework/words.ts';
import {
  eraseAssignment,
  storeAssignment,
  storedAssignment,
  storedAssignments,
} from './stored-assignments.ts';

interface Props {
  /** The assignment in the editor. The list is read again whenever it changes. */
  current: Original['assignment'];
  onOpen: (original: Original) => void;
  onCurrentErased: () => void;
}

/** The assignments that this browser keeps. It is folded, so that a new one does not move the page. */
export function AssignmentList({ current, onOpen, onCurrentErased }: Props): VNode {
  const [{ list, unreadable }, setStored] = useState<ReturnType<typeof storedAssignments>>({
    list: [],
    unreadable: [],
  });
  const [news, setNews] = useState<{ text: string; failed?: boolean }>();
  const refresh = (): void => setStored(storedAssignments());
  useLayoutEffect(() => {
    refresh();
    addEventListener('storage', refresh);
    return () => removeEventListener('storage', refresh);
  }, [current]);

  async function load([file]: File[]): Promise<void> {
    try {
      if (file.size > MOST_LIST_BYTES) throw new Error(`A list may be ${MOST_LIST_BYTES / 1e6} MB at most.`);
      const opened = readAssignmentList(decodeText(new Uint8Array(await file.arrayBuffer())));
      for (const listed of opened)
        if (listed.editedAt > (storedAssignment(listed.assignment.key)?.editedAt ?? -1))
          storeAssignment(listed);
      setNews({
        text: `The file holds ${countOf(opened.length, 'assignment')}. Of two copies, the later is kept.`,
      });
    } catch (error) {
      setNews({ text: `${file.name}: ${(error as Error).message} Nothing has changed.`, failed: true });
    }
    refresh();
  }

  function erase(keys: string[], what: string): void {
    if (
      !confirm(
        `Erase ${what} from this browser? To mark the work you will need a teacher’s link or a saved list.`,
      )
    )
      return;
    keys.forEach(eraseAssignment);
    setNews({ text: `You have erased ${what}. Marking is erased separately, in the gradebook.` });
    refresh();
    if (keys.includes(current.key)) onCurrentErased();
  }

  const keys = [...list.map(({ assignment }) => assignment.key), ...unreadable];
  return (
    <details class="teach-list">
      <summary>{`Your assignments (${list.length})`}</summary>
      <ul>
        {list.map((listed) => {
          const { assignment, editedAt } = listed;
          const title = titleOf(assignment);
          return (
            <li key={assignment.key}>
              <span class="teach-name">
                {title} <small class="muted">{`${describeSize(assignment)} · ${localTime(editedAt)}`}</small>
              </span>
              <button aria-label={`Edit ${title}`} onClick={() => onOpen(listed)}>
                Edit
              </button>
              <a class="button" aria-label={`Mark ${title}`} href={`gradebook/#${writeTeachersLink(listed)}`}>
                Mark
              </a>
              <button
                class="quiet"
                aria-label={`Erase ${title}`}
                onClick={() => erase([assignment.key], `“${title}”`)}
              >
                Erase
              </button>
            </li>
          );
        })}
      </ul>
      {unreadable.length > 0 && (
        <p class="field-problem">{`${countOf(unreadable.length, 'more assignment')} cannot be read or saved: damaged, or from a newer version of the course.`}</p>
      )}
      <div class="button-row">
        <button
          disabled={!list.length}
          onClick={() => download('assignments.json', writeAssignmentList(list), 'application/json')}
        >
          Save the list
        </button>
        <FileChooser label="Open a saved list" onFiles={load} />
        <button class="quiet" disabled={!keys.length} onClick={() => erase(keys, 'the whole list')}>
          Erase the list
        </button>
      </div>
      <p class="muted">
        The list and its file open the answer keys, so erase them on a shared computer. A browser may clear
        what it stores, so save the list now and then.
      </p>
      <p role="status" class={news?.failed ? 'field-problem' : undefined}>
        {news?.text}
      </p>
    </details>
  );
}
