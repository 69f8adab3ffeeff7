import type { ComponentType, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LIMITS } from '../../assessment/homework/assignment.ts';
import { fileName } from '../../assessment/homework/file-name.ts';
import { fitsInLink, type OwnExercise } from '../../assessment/own/schema.ts';
import { download } from '../../shared/browser/download.ts';
import type { EditorProps } from '../own/Editor.tsx';
import { itemFor, type Draft } from './draft.ts';

interface Props {
  draft: Draft;
  onEdit: (change: Partial<Draft>) => void;
}

/** The exercises that the teacher has written, and the way to write another. The editor and the solver load on demand. */
export function OwnExercises({ draft: { own = [], items }, onEdit }: Props): VNode {
  const [editing, setEditing] = useState<{ Editor: ComponentType<EditorProps>; before?: OwnExercise }>();
  const [hasFailed, setFailed] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const hasOpened = useRef(false);
  // The button that had the focus is gone.
  useLayoutEffect(() => {
    if ((hasOpened.current ||= Boolean(editing)))
      root.current!.querySelector<HTMLElement>('select, button')?.focus();
  }, [editing]);

  const attempt = (task: Promise<unknown>): void =>
    void task.then(
      () => setFailed(false),
      () => setFailed(true),
    );
  const edit = (before?: OwnExercise): void =>
    attempt(import('../own/Editor.tsx').then(({ Editor }) => setEditing({ Editor, before })));
  const saveYaml = (exercise: OwnExercise): void =>
    attempt(
      import('../../assessment/own/yaml.ts').then(({ writeYaml }) =>
        download(fileName(exercise.title, [], 'yaml'), writeYaml(exercise), 'application/yaml'),
      ),
    );

  const isSet = ({ id }: OwnExercise): boolean => items.some((item) => item.id === id);
  const isFull = items.length >= LIMITS.items;
  function set(exercise: OwnExercise): void {
    const { id, revision } = exercise;
    onEdit({
      own: [...own.filter((each) => each.id !== id), exercise],
      items: isSet(exercise)
        ? items.map((item) => (item.id === id ? { ...item, revision } : item))
        : isFull
          ? items
          : [...items, itemFor(exercise)],
    });
    setEditing(undefined);
  }

  return (
    <div ref={root} class="own">
      {editing ? (
        <editing.Editor
          before={editing.before}
          others={own.filter((each) => isSet(each) && each.id !== editing.before?.id)}
          onSave={set}
          onCancel={() => setEditing(undefined)}
        />
      ) : (
        <>
          {own.map((exercise) => (
            <p key={exercise.id} class="own-actions">
              <i>{exercise.title}</i>
              {!isSet(exercise) && (
                <button
                  disabled={isFull || !fitsInLink([...own.filter(isSet), exercise])}
                  onClick={() => set(exercise)}
                >
                  Put it in the assignment
                </button>
              )}
              <button aria-label={`Edit ${exercise.title}`} onClick={() => edit(exercise)}>
                Edit
              </button>
              <button onClick={() => saveYaml(exercise)}>Save as YAML</button>
            </p>
          ))}
          <p>
            <button onClick={() => edit()}>Write an exercise</button>{' '}
            <span class="muted">
              You give a model and a question. The solver works out each student’s answer.
            </span>
          </p>
        </>
      )}
      {hasFailed && (
        <p class="bad" role="alert">
          This part of the page could not be loaded. Check your connection, and reload.
        </p>
      )}
    </div>
  );
}
