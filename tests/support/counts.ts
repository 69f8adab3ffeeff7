export { countsNamed as readCounts } from '../../src/build/counts.ts';
