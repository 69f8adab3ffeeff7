import { strToU8, zipSync } from 'fflate';
import type { Exercise } from '../exercise/exercise.ts';
import { exerciseFor, type Assignment } from '../homework/assignment.ts';
import { writeManifest } from './manifest.ts';
import { CONTENTS_ID, PLAYER_PAGE } from './player-files.ts';

/** What a package holds besides the player. */
export interface Contents {
  assignment: Assignment;
  exercises: Exercise[];
}

function exercisesOf({ items }: Assignment, bank: Exercise[]): Exercise[] {
  return items.map((item) => {
    const exercise = exerciseFor(item, bank);
    if (exercise) return exercise;
    throw new Error(
      `This site does not have the version of “${item.id}” that the assignment names. Edit the assignment, and export it again.`,
    );
  });
}

/** The zip for a platform, from the player's page and the files that it loads, by their paths in the site. */
export function packAssignment(
  assignment: Assignment,
  bank: Exercise[],
  page: string,
  assets: Record<string, Uint8Array>,
): Uint8Array {
  const contents: Contents = { assignment, exercises: exercisesOf(assignment, bank) };
  // Inside the page, since some platforms refuse to serve .json. Without "<", no text can end the element.
  const json = JSON.stringify(contents).replaceAll('<', '\\u003c');
  const element = `<script type="application/json" id="${CONTENTS_ID}">${json}</script>`;
  const files = { [PLAYER_PAGE]: strToU8(page.replace('</head>', (end) => element + end)), ...assets };
  const manifest = writeManifest(assignment, PLAYER_PAGE, Object.keys(files));
  return zipSync({ 'imsmanifest.xml': strToU8(manifest), ...files });
}
