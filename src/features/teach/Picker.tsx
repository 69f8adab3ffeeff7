import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { LIMITS } from '../../assessment/homework/assignment.ts';
import { countOf } from '../homework/words.ts';
import type { LessonListing, Listing } from './catalogue.ts';
import { itemFor, type DraftItem } from './draft.ts';
import { ListingName } from './ListingName.tsx';
import type { Services } from './services.ts';

interface Choosing {
  items: DraftItem[];
  onItems: (items: DraftItem[]) => void;
  preview: Services['preview'];
}

function Candidate({ listing, items, onItems, preview }: Choosing & { listing: Listing }): VNode {
  const [isOpen, setOpen] = useState(false);
  const [sample, setSample] = useState<VNode>();
  const [wasRefused, setRefused] = useState(false);
  const isChosen = items.some(({ id }) => id === listing.id);
  const hasNoRoom = !isChosen && items.length >= LIMITS.items;

  function choose(box: HTMLInputElement): void {
    setRefused(hasNoRoom);
    if (hasNoRoom) box.checked = false;
    else onItems(isChosen ? items.filter(({ id }) => id !== listing.id) : [...items, itemFor(listing)]);
  }

  function togglePreview(): void {
    setOpen(!isOpen);
    if (isOpen) return;
    setSample(<p class="muted">Loading…</p>);
    preview(listing.id).then(setSample, ({ message }: Error) =>
      setSample(
        <p class="field-problem" role="alert">
          {message}
        </p>,
      ),
    );
  }

  return (
    <li data-listing={listing.id}>
      <label>
        <input type="checkbox" checked={isChosen} onChange={({ currentTarget }) => choose(currentTarget)} />
        <ListingName listing={listing} />
      </label>
      <button
        class="quiet"
        aria-label={`Preview ${listing.number}`}
        aria-expanded={isOpen}
        onClick={togglePreview}
      >
        Preview
      </button>
      {wasRefused && hasNoRoom && (
        <span class="field-problem" role="alert">
          An assignment holds at most {LIMITS.items} exercises. Remove one first.
        </span>
      )}
      {isOpen && <div class="exercise">{sample}</div>}
    </li>
  );
}

interface Props extends Choosing {
  lesson: LessonListing;
  onReady: () => void;
}

/** A lesson's ready assignment, and its exercises to pick from. */
export function Picker({ lesson, onReady, ...choosing }: Props): VNode {
  const { slug, label, title, exercises, ready } = lesson;
  const chosen = exercises.filter(({ id }) => choosing.items.some((item) => item.id === id)).length;
  return (
    <div class="teach-lesson" role="group" aria-label={label} data-lesson={slug}>
      <h3>
        <span class="eyebrow">{label}</span> {title}
      </h3>
      {ready && (
        <p>
          <button onClick={onReady}>Use the ready assignment</button>
          <a href={`notes/${slug}/`}>Teaching note</a>
        </p>
      )}
      <details>
        <summary>{`Pick from ${countOf(exercises.length, 'exercise')}${chosen ? ` (${chosen} chosen)` : ''}`}</summary>
        <ul>
          {exercises.map((listing) => (
            <Candidate listing={listing} {...choosing} />
          ))}
        </ul>
      </details>
    </div>
  );
}
