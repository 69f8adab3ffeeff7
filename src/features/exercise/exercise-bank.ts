import { revisionName, type Exercise, type Revision } from '../../assessment/exercise/exercise.ts';
import type { OwnExercise } from '../../assessment/own/schema.ts';
import { siteAddress } from '../../shared/browser/site-address.ts';

// A cached list could hold older revisions than a new link names.
const fetchFresh = (path: string): Promise<Response> => fetch(siteAddress(path), { cache: 'no-cache' });

function dataOf<Data>(response: Response): Promise<Data> {
  if (!response.ok) throw new Error(`Status ${response.status}`);
  return response.json();
}

/** Nothing if the site has never had it. */
export async function loadEarlier(named: Revision): Promise<Exercise[]> {
  const response = await fetchFresh(`revisions/${revisionName(named)}.json`);
  // Some hosts answer for a missing file with their home page, or forbid it.
  const isPage = response.ok && response.headers.get('content-type')?.includes('html');
  return isPage || [403, 404].includes(response.status) ? [] : [await dataOf<Exercise>(response)];
}

function notLoaded(cause: unknown): never {
  throw new Error('The exercises could not be loaded. Check your connection, and reload the page.', {
    cause,
  });
}

async function loadCourse(named: Revision[]): Promise<Exercise[]> {
  const current = await dataOf<Exercise[]>(await fetchFresh('exercises.json'));
  const isEarlier = ({ id, revision }: Revision): boolean =>
    revision < (current.find((exercise) => exercise.id === id)?.revision ?? Infinity);
  return current.concat(...(await Promise.all(named.filter(isEarlier).map(loadEarlier))));
}

/** Anyone can write a link, so each is checked before it is shown. */
async function buildOwn(own: OwnExercise[]): Promise<Exercise[]> {
  if (!own.length) return [];
  const { checkedExercise } = await import('../../assessment/own/check.ts').catch(notLoaded);
  return own.map((each) => {
    try {
      return checkedExercise(each);
    } catch (cause) {
      throw new Error(
        `The exercise “${each.title}” in this link cannot be used. ${(cause as Error).message}`,
        { cause },
      );
    }
  });
}

/**
 * An assignment's `own` exercises, the course's, and the earlier revisions that its `items` name. Throws a sentence for
 * readers.
 */
export async function loadExercises({
  items = [],
  own = [],
}: { items?: Revision[]; own?: OwnExercise[] } = {}): Promise<Exercise[]> {
  const named = items.filter(({ id }) => !own.some((each) => each.id === id));
  return (await Promise.all([buildOwn(own), loadCourse(named).catch(notLoaded)])).flat();
}
