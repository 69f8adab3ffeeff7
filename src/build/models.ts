import type { FigureState } from '../figures/runtime/state.ts';
import { InputError } from '../shared/input-error.ts';
import { readModel } from '../solver/model/read.ts';

const files = import.meta.glob<string>('/content/models/*.ode', {
  query: '?raw',
  import: 'default',
  eager: true,
});

// Every model is read before any is used, so that a lesson or an exercise is never blamed for a model's fault.
for (const [path, text] of Object.entries(files)) {
  try {
    readModel(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Error(`${path.slice(1)}:${error.line}:${error.column}: ${error.message}`, { cause: error });
  }
}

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
