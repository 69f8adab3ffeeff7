import { toText } from '../../solver/expression/text.ts';
import { parameterName } from '../../solver/model/system.ts';
import { drawnNames, modelOf } from './draw.ts';
import type { DrawnPortrait, PortraitSettings, Variant } from './exercise.ts';
import { boundsOf, substituteValues, evaluatePoint, valuesOf } from './formulas.ts';

/** The settings of an annotation that hold formulas. */
const DRAWN_SETTINGS = ['at', 'arrow', 'line', 'polygon', 'zero', 'positive'];

/** An exercise's `figure`, or a choice's `portrait`, with the student's numbers. */
export function drawPortrait(settings: PortraitSettings, { exercise, values }: Variant): DrawnPortrait {
  const { model: text = exercise.model, set: changes = {}, bounds, starts, marks, ...rest } = settings;
  if (!text) throw new Error('A portrait needs a model.');
  const model = modelOf(text);
  const set = { ...model.parameters };
  for (const name of drawnNames(exercise)) if (Object.hasOwn(set, name)) set[name] = values[name];
  for (const [name, value] of Object.entries(valuesOf(changes, values)))
    set[parameterName(model, name)] = value;
  const known = { ...values, ...set };

  // The model's own names stay, so that a mark follows a parameter that the student moves.
  const letters = [...model.variables, ...Object.keys(set)];
  const fill = (setting: unknown): unknown => {
    if (Array.isArray(setting)) return setting.map(fill);
    return typeof setting === 'string' && setting !== 'field'
      ? toText(substituteValues(setting, known, letters))
      : setting;
  };
  const drawMark = (mark: Record<string, unknown>) =>
    Object.fromEntries(
      Object.entries(mark).map(([key, setting]) => [
        key,
        DRAWN_SETTINGS.includes(key) ? fill(setting) : setting,
      ]),
    );
  return {
    ...rest,
    model: text,
    set,
    ...(bounds && { bounds: boundsOf(bounds, known) }),
    ...(starts && { starts: starts.map((start) => evaluatePoint(start, known)) }),
    ...(marks && { marks: marks.map(drawMark) }),
  };
}
