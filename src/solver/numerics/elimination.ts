/**
 * Solves a square system by Gaussian elimination with row exchanges. The `matrix` is given row by row and is used up,
 * and the solution takes the place of the `values`.
 */
export function eliminate(matrix: Float64Array, values: Float64Array): void {
  const size = values.length;
  for (let column = 0; column < size; column++) {
    let pivot = column;
    for (let row = column + 1; row < size; row++)
      if (Math.abs(matrix[row * size + column]) > Math.abs(matrix[pivot * size + column])) pivot = row;
    if (pivot !== column) {
      for (let j = column; j < size; j++) exchange(matrix, pivot * size + j, column * size + j);
      exchange(values, pivot, column);
    }
    for (let row = column + 1; row < size; row++) {
      const factor = matrix[row * size + column] / matrix[column * size + column];
      if (factor === 0) continue;
      for (let j = column + 1; j < size; j++) matrix[row * size + j] -= factor * matrix[column * size + j];
      values[row] -= factor * values[column];
    }
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let j = row + 1; j < size; j++) values[row] -= matrix[row * size + j] * values[j];
    values[row] /= matrix[row * size + row];
  }
}

function exchange(array: Float64Array, one: number, other: number): void {
  const held = array[one];
  array[one] = array[other];
  array[other] = held;
}
