import { countsNamed } from '../../src/build/counts.ts';

const { rows } = countsNamed('hare-lynx');

export const [YEARS, HARES, LYNX] = [0, 1, 2].map((column) => rows.map((row) => row[column]));
