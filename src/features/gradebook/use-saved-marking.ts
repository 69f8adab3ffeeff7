import { del, get, set } from 'idb-keyval';
import { useEffect, useRef, useState } from 'preact/hooks';
import {
  joinMarkings,
  noMarking,
  readMarking,
  writeMarking,
  type SavedMarking,
} from '../../assessment/gradebook/saved-marking.ts';

const NOT_KEPT = 'This browser cannot keep the marking. Save it to a file before you leave.';

export interface KeptMarking {
  marking: SavedMarking;
  /** Why it is not being kept. */
  problem?: string;
  add(more: Partial<SavedMarking>): void;
  erase(): void;
}

/** An assignment's marking in progress. It is kept in IndexedDB, as a large class outgrows local storage. */
export function useSavedMarking(key: string, onRestored: (marking: SavedMarking) => void): KeptMarking {
  const name = `predator-prey:marking:${key}`;
  const [marking, setMarking] = useState(() => noMarking(key));
  const [problem, setProblem] = useState<string>();
  // Nothing is written before the kept copy has been read, or over one that cannot be.
  const [mayWrite, setMayWrite] = useState(false);
  const written = useRef<SavedMarking>(marking);

  useEffect(() => {
    Promise.resolve(name)
      .then((each) => get<string>(each))
      .catch(() => Promise.reject(new Error('')))
      .then((text) => {
        if (text) {
          const kept = readMarking(text, key);
          setMarking((meanwhile) => joinMarkings(kept, meanwhile));
          onRestored(kept);
        }
        setMayWrite(true);
      })
      .catch(({ message }: Error) => setProblem(`${message} ${NOT_KEPT}`));
  }, []);

  useEffect(() => {
    if (!mayWrite || written.current === marking) return;
    written.current = marking;
    set(name, writeMarking(marking)).then(
      () => setProblem(undefined),
      () => setProblem(NOT_KEPT),
    );
  }, [marking, mayWrite]);

  return {
    marking,
    problem,
    add: (more) => setMarking((earlier) => joinMarkings(earlier, more)),
    erase() {
      setMarking((written.current = noMarking(key)));
      del(name).then(
        () => setMayWrite(true),
        () => setProblem(NOT_KEPT),
      );
    },
  };
}
