/** The fewest letters to add, remove, replace or swap with a neighbour to turn one word into another. */
function editDistance(from: string, to: string): number {
  const table = Array.from({ length: from.length + 1 }, (_, row) => [row]);
  table[0] = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    for (let column = 1; column <= to.length; column++) {
      const isSwap =
        row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      table[row][column] = Math.min(
        table[row - 1][column] + 1,
        table[row][column - 1] + 1,
        table[row - 1][column - 1] + Number(from[row - 1] !== to[column - 1]),
        isSwap ? table[row - 2][column - 2] + 1 : Infinity,
      );
    }
  }
  return table[from.length][to.length];
}

/** A question to add to a message, with its leading space, if a word looks like a slip for one of the choices. */
export function didYouMean(word: string, choices: readonly string[]): string {
  const mostSlips = Math.floor(word.length / 3);
  const [nearest] = choices
    .filter((choice) => Math.abs(choice.length - word.length) <= mostSlips)
    .map((choice) => ({ choice, slips: editDistance(word.toLowerCase(), choice.toLowerCase()) }))
    .sort((first, second) => first.slips - second.slips);
  return nearest?.slips <= mostSlips ? ` Did you mean “${nearest.choice}”?` : '';
}
