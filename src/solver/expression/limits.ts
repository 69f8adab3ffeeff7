/** Far beyond any planar model, and small enough that no input can stall a page. docs/models.md states them. */
export const LIMITS = {
  nameLength: 40,
  expressionLength: 2000,
  brackets: 50,
  depth: 200,
  size: 2000,
  modelLength: 100_000,
  pastedLength: 20_000,
  declarations: 200,
  definitionChain: 20,
};
