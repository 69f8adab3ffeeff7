import { findName } from '../expression/scope.ts';

const withoutUnit = (heading: string): string => heading.replace(/\s*[([].*[)\]]$/, '');

/** The columns after the time whose headings match a name most closely. `variables` are all that the model has. */
export function columnsNamed(name: string, headings: string[], variables: string[]): number[] {
  const likenesses = [
    (heading: string) => heading === name,
    (heading: string) => withoutUnit(heading) === name,
    // N and n are two names where the model has both.
    (heading: string) =>
      !variables.includes(withoutUnit(heading)) && Boolean(findName(withoutUnit(heading), [name])),
  ];
  return (
    likenesses
      .map((same) => [...headings.keys()].filter((index) => index > 0 && same(headings[index])))
      .find((found) => found.length) ?? []
  );
}
