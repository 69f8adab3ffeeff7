import { byFileName } from '../../shared/by-file-name.ts';
import type { Widget } from '../runtime/state.ts';

const widgets = byFileName(import.meta.glob<Widget>('./*/*.widget.tsx', { import: 'default' }));

export function loadWidget(name: string): Promise<Widget> {
  const load = widgets.get(name);
  if (load) return load();
  throw new Error(`There is no widget "${name}". The widgets are ${[...widgets.keys()].join(', ')}.`);
}
