import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { drawVariant } from '../../src/assessment/exercise/draw.ts';
import { revisionName } from '../../src/assessment/exercise/exercise.ts';
import { answerAsText, rightAnswer } from '../../src/assessment/marking/answers.ts';

const KEPT = 'content/revisions';
const RECORDS = 'tests/fixtures/exercises';
const DIGESTS = `${RECORDS}/digests.json`;
const PINNED_SEEDS = [0, 1, 2, 'a student'];

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const writeJson = (path, data) => writeFileSync(path, `${JSON.stringify(data, null, 2)}\n`);

export const digestOf = (exercise) =>
  createHash('sha256').update(JSON.stringify(exercise)).digest('hex').slice(0, 16);

/** What a few seeds draw, and their answers. */
export function drawsOf(exercise) {
  const lines = PINNED_SEEDS.map((seed) => {
    const variant = drawVariant(exercise, seed);
    const values = Object.entries(variant.values).map(
      ([name, value]) => `${name}=${Number(value.toPrecision(10))}`,
    );
    const order = variant.order.length > 0 ? [`order=${variant.order}`] : [];
    return `  ${seed}: ${[...values, ...order].join(' ')} → ${answerAsText(variant, rightAnswer(variant))}`;
  });
  return [`${exercise.id}, revision ${exercise.revision}`, ...lines].join('\n');
}

/** The kept exercises, their digests and their recorded draws, each by the revision's name. */
export function readKept() {
  const filesIn = (folder, ending) => readdirSync(folder).filter((name) => name.endsWith(ending));
  const records = filesIn(RECORDS, '.txt').flatMap((name) => read(`${RECORDS}/${name}`).trim().split('\n\n'));
  return {
    exercises: Object.fromEntries(
      filesIn(KEPT, '.json').map((name) => [
        name.replace(/\.json$/, ''),
        JSON.parse(read(`${KEPT}/${name}`)),
      ]),
    ),
    digests: JSON.parse(read(DIGESTS)),
    draws: Object.fromEntries(records.map((text) => [text.split('\n')[0].replace(', revision ', '.'), text])),
  };
}

/** Adds what is missing for these exercises, and changes nothing that is there. */
export function keep(course) {
  const { exercises, digests, draws } = readKept();
  for (const exercise of course) {
    const name = revisionName(exercise);
    if (!(name in exercises || name in digests))
      writeJson(`${KEPT}/${name}.json`, (exercises[name] = exercise));
  }
  for (const [name, exercise] of Object.entries(exercises)) {
    digests[name] ??= digestOf(exercise);
    const record = `${RECORDS}/${exercise.lesson}.txt`;
    if (!(name in draws)) appendFileSync(record, `${existsSync(record) ? '\n' : ''}${drawsOf(exercise)}\n`);
  }
  writeJson(DIGESTS, Object.fromEntries(Object.entries(digests).sort()));
}
