import { Document, isScalar, visit } from 'yaml';
import { writtenForm } from './build.ts';
import type { OwnExercise } from './schema.ts';

/** A list of one exercise, to add to a file in `content/exercises/`. */
export function writeYaml(own: OwnExercise): string {
  const document = new Document([writtenForm(own)], { aliasDuplicateObjects: false });
  visit(document, {
    Seq: (_, list) => void (list.flow = list.items.every(isScalar)),
    Map: (_, map) =>
      void (map.flow = map.items.every(({ value }) => isScalar(value) && typeof value.value === 'number')),
  });
  return document.toString({ lineWidth: 0 });
}
