const MOST_SWEEPS = 50;

/** The eigenvalues and unit eigenvectors of a small symmetric matrix, by Jacobi's rotations. */
export function symmetricEigen(matrix: number[][]): { value: number; vector: number[] }[] {
  const entries = matrix.map((row) => [...row]);
  const vectors = matrix.map((row, i) => row.map((_, j) => Number(i === j)));
  for (let sweep = 0, isDiagonal = false; sweep < MOST_SWEEPS && !isDiagonal; sweep++) {
    isDiagonal = true;
    for (let p = 0; p < entries.length; p++) {
      for (let q = 0; q < p; q++) {
        if (Math.abs(entries[p][q]) <= Number.EPSILON * Math.sqrt(Math.abs(entries[p][p] * entries[q][q])))
          continue;
        isDiagonal = false;
        const angle = Math.atan((2 * entries[p][q]) / (entries[p][p] - entries[q][q])) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const turn = (a: number, b: number) => [cos * a + sin * b, cos * b - sin * a];
        for (const row of entries) [row[p], row[q]] = turn(row[p], row[q]);
        for (const rows of [entries, vectors])
          for (const k of rows.keys()) [rows[p][k], rows[q][k]] = turn(rows[p][k], rows[q][k]);
        entries[p][q] = entries[q][p] = 0;
      }
    }
  }
  return vectors.map((vector, index) => ({ value: entries[index][index], vector }));
}
