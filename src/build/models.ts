import type { FigureState } from '../figures/runtime/state.ts';

const files = import.meta.glob<string>('/content/models/*.ode', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The text of `content/models/<name>.ode`. */
export function modelText(name: string): string {
  const text = files[`/content/models/${name}.ode`];
  if (text === undefined) throw new Error(`There is no model content/models/${name}.ode.`);
  return text;
}

/** Authors name a model; a figure in the browser needs its text. */
export function withModelText<State extends FigureState>(state: State): State {
  return typeof state.model === 'string' ? { ...state, model: modelText(state.model) } : state;
}
