import { revisionName, type Exercise, type Revision } from '../../assessment/exercise/exercise.ts';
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

/** The course's exercises, and after them the earlier revisions among those `named`. Throws a sentence for readers. */
export async function loadExercises(named: Revision[] = []): Promise<Exercise[]> {
  try {
    const current = await dataOf<Exercise[]>(await fetchFresh('exercises.json'));
    const isEarlier = ({ id, revision }: Revision): boolean =>
      revision < (current.find((exercise) => exercise.id === id)?.revision ?? Infinity);
    return current.concat(...(await Promise.all(named.filter(isEarlier).map(loadEarlier))));
  } catch (cause) {
    throw new Error('The exercises could not be loaded. Check your connection, and reload the page.', {
      cause,
    });
  }
}
