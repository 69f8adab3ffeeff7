import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { findListing, type LessonListing } from './catalogue.ts';
import type { DraftItem, Problems } from './draft.ts';
import { ListingName } from './ListingName.tsx';

interface Props {
  lessons: LessonListing[];
  items: DraftItem[];
  problems: Problems['points'];
  onItems: (items: DraftItem[]) => void;
}

const MOVES = [
  { by: -1, word: 'up', arrow: '↑' },
  { by: 1, word: 'down', arrow: '↓' },
];

/** The assignment's exercises in order, with their points. */
export function Chosen({ lessons, items, problems, onItems }: Props): VNode {
  const list = useRef<HTMLOListElement>(null);
  const [done, setDone] = useState<{ news: string; place: number; focus: string }>();
  // An element that moves in the document, or leaves it, loses the focus.
  useLayoutEffect(() => {
    if (!done) return;
    const row = list.current!.children[Math.min(done.place, items.length - 1)];
    (row?.querySelector<HTMLElement>(done.focus) ?? list.current!).focus();
  }, [done]);

  function change(changed: DraftItem[], news: string, place: number, focus: string): void {
    onItems(changed);
    setDone({ news, place, focus });
  }

  return (
    <>
      <ol ref={list} class="teach-chosen" aria-label="Chosen exercises" tabindex={-1}>
        {items.map((item, place) => {
          const listing = findListing(lessons, item.id);
          const name = listing?.number ?? item.id;
          const problem = problems.get(item.id);
          const move = (to: number, word: string): void => {
            const moved = items.with(place, items[to]).with(to, item);
            change(moved, `${name} is now in place ${to + 1}.`, to, `[name=${word}]`);
          };
          return (
            <li key={item.id} data-item={item.id}>
              {listing ? <ListingName listing={listing} /> : <span class="teach-name">{item.id}</span>}
              <label>
                <input
                  class="typed"
                  inputMode="decimal"
                  autocomplete="off"
                  aria-label={`Points for ${name}`}
                  aria-invalid={Boolean(problem)}
                  aria-describedby={problem && `${item.id}-problem`}
                  value={item.points}
                  onInput={({ currentTarget }) =>
                    onItems(items.with(place, { ...item, points: currentTarget.value }))
                  }
                />{' '}
                <small class="muted">{item.points === '1' ? 'point' : 'points'}</small>
              </label>
              <div class="movers">
                {MOVES.map(({ by, word, arrow }) => (
                  <button
                    name={word}
                    aria-label={`Move ${name} ${word}`}
                    aria-disabled={!(place + by in items)}
                    onClick={() => place + by in items && move(place + by, word)}
                  >
                    {arrow}
                  </button>
                ))}
                <button
                  name="remove"
                  aria-label={`Remove ${name}`}
                  onClick={() =>
                    change(items.toSpliced(place, 1), `${name} is removed.`, place, '[name=remove]')
                  }
                >
                  ×
                </button>
              </div>
              {problem && (
                <span id={`${item.id}-problem`} class="field-problem" role="alert">
                  {problem}
                </span>
              )}
              {!listing && (
                <span class="teach-remark">
                  The course no longer lists this exercise. If it ever did, students still get it as you set
                  it.
                </span>
              )}
              {listing && listing.revision !== item.revision && (
                <span class={listing.revision > item.revision ? 'teach-remark' : 'field-problem'}>
                  {listing.revision > item.revision
                    ? 'The course has a newer version of this exercise. Students still get the one that you set. Update it only if nobody has begun, as work on one version does not count for another.'
                    : 'This link names a later version of the exercise than this site has. Reload the page, or take this site’s version.'}{' '}
                  <button
                    onClick={() => {
                      const updated = items.with(place, { ...item, revision: listing.revision });
                      change(updated, `${name} is updated.`, place, 'input');
                    }}
                  >
                    Update {name}
                  </button>
                </span>
              )}
            </li>
          );
        })}
      </ol>
      <p class="sr-only" aria-live="polite">
        {done?.news}
      </p>
    </>
  );
}
