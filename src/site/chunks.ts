/**
 * What nearly every figure needs goes into two files, which compress better than many small ones. Each holds the modules
 * named here with all that they import. The worker shares the first.
 */
export const CHUNK_GROUPS = [
  {
    name: 'solver',
    priority: 2,
    test: /solver.(model.system|expression.values|format|integrate.trace|portrait.(equilibria|nullclines|cycles|separatrices))\.ts$/,
  },
  {
    name: 'parts',
    priority: 1,
    test: /widgets.(portrait.(Portrait|describe|use-\w+)|figure.(Layout|use-model)|controls.(ParameterSliders|Playback))\.tsx?$/,
  },
];
