import type { Widget } from './state.ts';

const modules = import.meta.glob<Widget>('../catalogue/*.tsx', { import: 'default' });

export function loadWidget(name: string): Promise<Widget> {
  const load = modules[`../catalogue/${name}.tsx`];
  if (load) return load();
  const known = Object.keys(modules).map((path) => /(\w+)\.tsx$/.exec(path)?.[1]);
  throw new Error(`There is no widget "${name}". The widgets are ${known.join(', ')}.`);
}
