import { SCHEMAS } from '../figures/catalogue/schemas.ts';
import type { Annotation } from '../figures/parts/model/Annotations.tsx';
import { otherParameters, systemOnPlane } from '../figures/parts/model/plane-system.ts';
import { pointOf, type ModelState } from '../figures/parts/model/use-model.ts';
import type { FigureState } from '../figures/runtime/state.ts';
import type { Plot } from '../figures/settings/setting.ts';
import { graphSettings } from '../figures/settings/shared.ts';
import { oneOf, rises, RISING, shape } from '../figures/settings/values.ts';
import { atKeys, checkData, DataError } from '../shared/check-data.ts';
import { namesIn } from '../solver/expression/build.ts';
import { parseExpression } from '../solver/expression/parse.ts';
import { findName } from '../solver/expression/scope.ts';
import { loadSystem } from '../solver/model/system.ts';
import { modelText } from './models.ts';
import { mentionsIn, type Mention } from './setting-roles.ts';

/** The settings that decide which names the others may use. Here `model` is a file's name. */
interface Naming extends Partial<ModelState> {
  constants?: Record<string, number>;
  variable?: string;
  along?: object;
  plane?: object;
}

interface Scope {
  variables: string[];
  parameters: Record<string, number>;
}

/** The names of the model, or of a graph, which brings its own variables. */
function scopeOf({ model, set = {}, constants, variable }: Naming, isGraph: boolean): Scope {
  const system = model === undefined ? undefined : atKeys(['model'], () => loadSystem(modelText(model)));
  const parameters = { ...(system?.parameters ?? set), ...constants };
  for (const [typed, value] of Object.entries(set)) {
    const name = findName(typed, Object.keys(parameters));
    if (name) parameters[name] = value;
  }
  return { variables: isGraph ? [variable!, 'height'] : (system?.model.variables ?? ['x', 'y']), parameters };
}

/** On any plot, the names on the axes are the variables. */
function scopeOn(plot: Plot | undefined, scope: Scope, { along = {}, plane = {}, variable }: Naming): Scope {
  const variables = !plot
    ? scope.variables
    : plot === 'diagram'
      ? [...Object.keys(along), variable ?? scope.variables[0]]
      : Object.keys(plane);
  return { variables, parameters: otherParameters(scope.parameters, variables) };
}

function checkParameters({ value, keys }: Pick<Mention, 'value' | 'keys'>, names: string[]): void {
  const expected = names.length
    ? `one of the parameters ${names.join(', ')}`
    : 'none, as there are no parameters';
  for (const name of Object.keys(value as object)) {
    // The solver takes a value under any spelling of a name, but a slider needs the model's own.
    if (!(keys[0] === 'set' ? findName(name, names) : names.includes(name)))
      throw new DataError(`Found “${name}”, but expected ${expected}.`, [name]);
  }
}

/** Reads the formulas of a mention, and returns the names that they use. */
function readFormulas({ role, value }: Mention, { variables, parameters }: Scope): string[] {
  if (typeof value !== 'string') return [];
  const names = Object.keys(parameters);
  if (role === 'formula' || role === 'formula-in-time') names.unshift(...variables);
  if (role === 'formula-in-time') names.push('t');
  const formulas =
    role === 'sentence' ? [...value.matchAll(/\{\{(.+?)\}\}/g)].map(([, text]) => text) : [value];
  return formulas.flatMap((text) => {
    try {
      return [...namesIn(parseExpression(text, { names }))];
    } catch (cause) {
      const expected = names.length ? `a formula in ${names.join(', ')}` : 'a formula without names';
      throw new Error(`Found “${text}”, but expected ${expected}. ${(cause as Error).message}`, { cause });
    }
  });
}

function checkMark(mark: Annotation): void {
  const placed = (['label', 'dot', 'arrow'] as const).find((key) => mark[key]);
  if (placed && !mark.at) throw new Error(`Found “${placed}” without a place, but expected “at” beside it.`);
}

function checkWindow(bounds: ModelState['bounds'], { variables, parameters }: Scope): void {
  for (const [axis, ends] of Object.entries(bounds ?? {})) {
    const range = pointOf(systemOnPlane(variables, parameters), ends);
    if (!rises(range))
      throw new DataError(`Found ends that come to ${range.join(' and ')}, but expected ${RISING}.`, [
        'bounds',
        axis,
      ]);
  }
}

/**
 * Checks settings, as an author writes them, against the widget's schema and the model. Throws a `DataError`. If they
 * are a change, such as a preset, applied to a figure's `opening` settings, pass those too.
 */
export function checkSettings(widget: string, written: FigureState, opening = written): void {
  const entries = SCHEMAS.get(atKeys(['widget'], () => checkData(oneOf([...SCHEMAS.keys()]), widget)))!;
  const schema = shape(entries);
  const given = Object.entries(written).filter(([, value]) => value !== undefined);
  const settings: Naming = checkData(schema, Object.fromEntries(given));
  const scope = scopeOf(settings, entries.bounds === graphSettings.bounds);
  const mentions = mentionsIn(schema, settings);
  const used: string[] = [];
  // Formulas come last, since a diagram's axes are among their names.
  for (const mention of mentions) {
    atKeys(mention.keys, () => {
      if (mention.role === 'by-parameter') checkParameters(mention, Object.keys(scope.parameters));
      if (mention.role === 'variable') checkData(oneOf(scope.variables), mention.value);
      if (mention.role === 'mark') checkMark(mention.value as Annotation);
    });
  }
  for (const mention of mentions.filter(({ role }) => role !== 'variable'))
    used.push(...atKeys(mention.keys, () => readFormulas(mention, scopeOn(mention.plot, scope, settings))));
  checkWindow(settings.bounds, scopeOn(undefined, scope, settings));

  // Without a model `set` declares its own names, so a slip in a change would declare one that nothing reads.
  if (settings.model === undefined && settings.set) {
    const known = Object.keys(scope.parameters).filter(
      (name) => used.includes(name) || name in (opening.set ?? {}),
    );
    atKeys(['set'], () => checkParameters({ value: settings.set, keys: ['set'] }, known));
  }
}
