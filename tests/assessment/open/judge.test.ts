import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { describe, expect, test } from 'vitest';
import { counterexampleAnswer, exampleAnswer } from '../../../src/assessment/open/answers.ts';
import { judgeOpenTask } from '../../../src/assessment/open/judge.ts';
import { openingAnswer } from '../../../src/features/exercise/open/opening.ts';
import { Feedback } from '../../../src/features/exercise/Feedback.tsx';
import { OpenTask } from '../../../src/features/exercise/open/OpenTask.tsx';
import { box, LOGISTIC_PREY, ROTOR, variantOf } from './tasks.ts';

const TASKS = [
  {
    kind: 'region',
    model: ROTOR,
    goal: 'cycle',
    example: box(-2, -2, 2, 2),
    counterexample: box(-2, -2, 2, 0.5),
  },
  {
    kind: 'dulac',
    model: LOGISTIC_PREY,
    draw: { n: -1 },
    bounds: { x: [0, 3], y: [0, 2] },
    example: 'x^n/y',
    counterexample: '1/x',
  },
  {
    kind: 'parameters',
    model: ROTOR,
    free: { mu: [-1, 1] },
    goal: { cycles: 1 },
    example: { mu: 0.5 },
    counterexample: { mu: -0.5 },
  },
  { kind: 'start', model: LOGISTIC_PREY, goal: 'settles', example: [2, 1], counterexample: [1, 0.5] },
];

describe.each(TASKS)('$kind', (task) => {
  const variant = variantOf({
    ...task,
    figure: { layers: ['field', 'equilibria', 'cycles', 'separatrices'] },
  });
  const [example, counterexample] = [exampleAnswer(variant), counterexampleAnswer(variant)];
  const html = (props) => renderToString(h(OpenTask, { variant, onChange() {}, ...props }));

  test('every verdict is plain data, says whether it is proved, and is the same without its drawing', () => {
    for (const [answer, verdict] of [
      [example, 'right'],
      [counterexample, 'wrong'],
      [openingAnswer(variant) || '0', 'wrong'],
    ]) {
      const mark = judgeOpenTask(variant, answer);
      expect(mark.verdict).toBe(verdict);
      const isProvable = ['region', 'dulac'].includes(task.kind);
      if (!isProvable) expect(mark.reply).toContain('evidence, not proof');
      else if (answer === example) expect(mark.reply).toMatch(/^Proved|Each hypothesis is proved/);
      else if (answer === counterexample) expect(mark.reply).not.toContain('evidence');
      expect(JSON.parse(JSON.stringify(mark))).toEqual(mark);
      expect(judgeOpenTask(variant, answer, { evidence: false })).toStrictEqual({
        verdict,
        reply: mark.reply,
      });
    }
  });

  test('what is no answer is unreadable', () => {
    const tooMany = Array.from({ length: 17 }, (_, index) => [Math.cos(index), Math.sin(index)]);
    for (const answer of [
      undefined,
      null,
      3,
      '',
      'x(',
      [],
      {},
      [1, NaN],
      ['1', '2'],
      [[0, 0], [1, 0], [1]],
      tooMany,
      { mu: '1' },
    ])
      expect(judgeOpenTask(variant, answer).verdict, JSON.stringify(answer)).toBe('unreadable');
  });

  test('a right and a wrong answer look alike until there is evidence', () => {
    const styles = (answer) =>
      [...new Set(html({ answer }).match(/class="(line|dot|region|hollow|arrow)[^"]*"/g))].sort();
    expect(styles(example)).toEqual(styles(counterexample));
    expect(html({ answer: example })).not.toMatch(/data-evidence|limit cycle|separatrix/);
    const mark = judgeOpenTask(variant, counterexample);
    const { evidence } = mark;
    const feedback = renderToString(h(Feedback, { mark, earlier: false }));
    expect(html({ answer: counterexample, evidence }) + feedback).toContain(
      `data-evidence="${evidence.kind}"`,
    );
  });

  test('read-only, it shows the work and no control', () => {
    const shown = html({ answer: example, readOnly: true });
    expect(shown).not.toMatch(/<button|type="range"|<input(?![^>]*readonly)/i);
    expect(shown).not.toBe(html({ readOnly: true }));
  });
});
