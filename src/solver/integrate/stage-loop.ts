import type { CodeTemplate } from '../expression/compile.ts';
import { END, NODES, WEIGHTS } from './dop853-table.ts';
import { exponential } from './exponential.ts';

/** The logarithm of 1e-100, whose cube is still a normal number. */
export const LOG_TINY = -230;
/** The equations see nothing smaller than this, so that they can still divide by it. */
export const LOG_LEAST = -690;

const both = (write: (axis: number) => string) => write(0) + write(1);

/** How one unknown is found at a stage. Its rates are in `o`, and the newest of them also in k0 or k1. */
function unknownAt(stage: number, axis: number): string {
  const weights = WEIGHTS[stage];
  const older = weights.slice(0, -1).flatMap((weight, j) => (weight ? `${weight}*o[${3 * j + axis}]` : []));
  const [sum, newest] = [older.join('+') || 0, weights[stage - 1]];
  // The newest rate comes last, so the rest is summed while it is awaited. The step's end is rounded only once.
  return `u${axis}=a${axis}+h*(${sum}${stage === END ? `+${newest}*k${axis})` : `)+h*${newest}*k${axis}`};`;
}

/** The table as the cases of a switch, which are the same for every model. */
let cases: string | undefined;

/**
 * `RightHandSide.stages` as one loop, with the table and a model's rates written into it, so that no number passes through
 * memory on its way from one stage to the next. It must agree with `Coordinates.evaluate`, and shares its input.
 */
export function stageLoopTemplate(isPopulation: boolean[]): CodeTemplate {
  cases ??= NODES.map((node, n) =>
    n ? `case ${n}:${both((i) => unknownAt(n, i))}v2+=h*${node};break;` : '',
  ).join('');
  const value = (i: number) =>
    isPopulation[i] ? `inLogs?sign${i}*g(u${i}<${LOG_LEAST}?${LOG_LEAST}:u${i}):u${i}*u${i}` : `u${i}`;
  const rate = (i: number, formula: string) =>
    isPopulation[i] ? `inLogs?sign${i}&&${formula}:.5*u${i}*${formula}` : formula;
  return {
    helper: exponential,
    write: (formulas, results, work) =>
      'const t=s[2],h=s[3],first=s[4]|0,last=s[5]|0,inLogs=s[8]>0;' +
      `w(${work}*(last-first+1));` +
      both((i) => `const a${i}=s[${i}],sign${i}=s[${6 + i}];let k${i}=o[first?3*first-${3 - i}:0];`) +
      `for(let n=first;n<=last;n++){let u0=a0,u1=a1,v2=t;switch(n){${cases}}s[0]=u0;s[1]=u1;` +
      (isPopulation[0] && isPopulation[1]
        ? `if(inLogs&&u0<${LOG_TINY}&&u1<${LOG_TINY}){const lift=${LOG_TINY}-Math.max(u0,u1);u0+=lift;u1+=lift}`
        : '') +
      both((i) => `const v${i}=${value(i)};`) +
      formulas +
      both((i) => `o[3*n+${i}]=k${i}=${rate(i, results[i])};`) +
      `o[3*n+2]=${results[2] ?? 0}}`,
  };
}
