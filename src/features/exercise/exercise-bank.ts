import type { Exercise } from '../../assessment/exercise/exercise.ts';
import { siteAddress } from '../../shared/browser/site-address.ts';

/** Every exercise of the course. Throws a sentence for readers. */
export async function loadExercises(): Promise<Exercise[]> {
  try {
    // A cached list could hold older revisions than a new link names.
    const response = await fetch(siteAddress('exercises.json'), { cache: 'no-cache' });
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return await response.json();
  } catch (cause) {
    throw new Error('The exercises could not be loaded. Check your connection, and reload the page.', {
      cause,
    });
  }
}
