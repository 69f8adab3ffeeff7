import { drawVariant, modelOf } from '../../src/assessment/exercise/draw.ts';
import { isOpenTask } from '../../src/assessment/exercise/exercise.ts';
import { boundsOf, evaluatePoint } from '../../src/assessment/exercise/formulas.ts';
import { fillText } from '../../src/assessment/exercise/text.ts';
import { answerAsText } from '../../src/assessment/marking/answers.ts';
import { keyAnswer } from '../../src/assessment/marking/key.ts';
import { markAnswer } from '../../src/assessment/marking/mark.ts';
import { planeOf } from '../../src/assessment/open/plane.ts';

const DRAWS = 200;
/** How many draws lend their right answer to the others: so many of the commonest, and of the first. */
const LENDERS = 3;
/**
 * A guess is given up once it has been wrong this much more often than right. The solver's tasks are slow to mark, so
 * they get the shorter trial, which misses a guess that is right in three draws of five about once in fifty times.
 */
const HOPELESS = { closed: 30, open: 8 };

const along = ([low, high], share) => low + share * (high - low);

const slidersAt = ({ exercise, values }, shareOf) =>
  Object.fromEntries(
    Object.entries(exercise.free).map(([name, range]) => [
      name,
      along(evaluatePoint(range, values), shareOf(name)),
    ]),
  );

/** The ways to pass one draw's right answer to a classmate. A guess is a name, and the answer that it gives to a draw. */
function copiesOf(lender) {
  const { exercise, order, values } = lender;
  const answer = keyAnswer(lender);
  const name = `the answer of seed ${lender.seed} (${answerAsText(lender, answer)})`;
  const copy = [name, () => answer];
  if (exercise.kind === 'choice' && exercise.choices[answer].text) {
    const textsOf = (variant) => exercise.choices.map(({ text = '' }) => fillText(text, variant));
    const text = textsOf(lender)[answer];
    return [copy, [`the choice “${text}”`, (variant) => textsOf(variant).indexOf(text)]];
  }
  if (exercise.kind === 'order') {
    const places = answer.map((step) => order.indexOf(step));
    return [copy, [`the letters of ${name}`, (variant) => places.map((place) => variant.order[place])]];
  }
  if (exercise.kind === 'fault') {
    const place = order.indexOf(answer);
    return [
      copy,
      [`step ${place + 1}`, (variant) => variant.order[place]],
      [`step ${order.length - place} from the end`, (variant) => variant.order.at(place - order.length)],
    ];
  }
  if (exercise.kind !== 'parameters') return [copy];
  const shareOf = (parameter) => {
    const [low, high] = evaluatePoint(exercise.free[parameter], values);
    return (answer[parameter] - low) / (high - low);
  };
  return [copy, [`the places of the sliders in ${name}`, (variant) => slidersAt(variant, shareOf)]];
}

const UNIT_SHAPES = {
  rectangle: [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ],
  triangle: [
    [0, 0],
    [1, 0],
    [0, 1],
  ],
};

/** What a student might try in an open task without reading it. */
function blindGuesses(exercise) {
  switch (exercise.kind) {
    case 'region':
      return Object.entries(UNIT_SHAPES).flatMap(([shape, corners]) =>
        [1, 10].map((size) => [
          `a ${shape} of ${size} times the window`,
          (variant) => {
            const { x, y } = planeOf(variant).window;
            return corners.map(([across, up]) => [along(x, size * across), along(y, size * up)]);
          },
        ]),
      );
    case 'parameters':
      return [0, 0.5, 1].map((share) => [
        `the sliders at ${share} of their ranges`,
        (variant) => slidersAt(variant, () => share),
      ]);
    case 'start':
      return [...UNIT_SHAPES.rectangle, [0.5, 0.5]].map(([across, up]) => [
        `a start at (${across}, ${up}) of the allowed box`,
        (variant) => {
          const { x, y } = exercise.within
            ? boundsOf(exercise.within, variant.values)
            : planeOf(variant).window;
          return [along(x, 0.01 + 0.98 * across), along(y, 0.01 + 0.98 * up)];
        },
      ]);
    case 'dulac': {
      const [x, y] = modelOf(exercise.model).variables;
      return ['1', `1/(${x}*${y})`, `1/${x}`, `1/${y}`, `1/${x}^2`].map((text) => [text, () => text]);
    }
    default:
      return [];
  }
}

function isMostlyRight(variants, answerTo, hopeless) {
  const verdicts = new Map();
  let [right, wrong] = [0, 0];
  for (const variant of variants) {
    const answer = answerTo(variant);
    const key = JSON.stringify([variant.values, answer]);
    if (!verdicts.has(key)) verdicts.set(key, markAnswer(variant, answer, { evidence: false }).verdict);
    if (verdicts.get(key) === 'right') right++;
    else wrong++;
    if (right > DRAWS / 2 || wrong - right >= hopeless) break;
  }
  return right > DRAWS / 2;
}

/** Names an answer that is marked right in more than half of the draws, if copying or guessing finds one. */
export function findSharedAnswer(exercise) {
  const variants = Array.from({ length: DRAWS }, (_, seed) => drawVariant(exercise, seed));
  const alike = [...Map.groupBy(variants, (variant) => JSON.stringify(keyAnswer(variant))).values()];
  const commonest = alike.toSorted((a, b) => b.length - a.length);
  const lenders = new Set(
    [alike, commonest].flatMap((groups) => groups.slice(0, LENDERS).map(([first]) => first)),
  );
  const guesses = new Map([...[...lenders].flatMap(copiesOf), ...blindGuesses(exercise)]);
  const hopeless = HOPELESS[isOpenTask(exercise) ? 'open' : 'closed'];
  return [...guesses].find(([, answerTo]) => isMostlyRight(variants, answerTo, hopeless))?.[0];
}
