import type { Exercise } from '../../assessment/exercise/exercise.ts';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { packAssignment } from '../../assessment/scorm/package.ts';
import { PLAYER_LIST, type PlayerList } from '../../assessment/scorm/player-files.ts';
import { siteAddress } from '../../shared/browser/site-address.ts';

async function fetchFile(path: string): Promise<Response> {
  // A cached list could name the files of an earlier build.
  const response = await fetch(siteAddress(path), { cache: 'no-cache' }).catch(() => undefined);
  // Some hosts answer for a missing file with their home page.
  if (response?.ok && !response.headers.get('content-type')?.includes('html')) return response;
  throw new Error(
    `The package needs ${path}, which could not be loaded. Check the connection, and try again.`,
  );
}

/** A SCORM 1.2 zip of the assignment, made of the site's own files. `exercises` may be the whole bank. */
export async function buildScormPackage(
  assignment: Assignment,
  exercises: Exercise[],
): Promise<Uint8Array<ArrayBuffer>> {
  const { page, assets } = (await (await fetchFile(PLAYER_LIST)).json()) as PlayerList;
  const files = await Promise.all(
    assets.map(async (path) => [path, new Uint8Array(await (await fetchFile(path)).arrayBuffer())]),
  );
  return new Uint8Array(packAssignment(assignment, exercises, page, Object.fromEntries(files)));
}
