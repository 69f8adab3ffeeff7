import { getCollection, type CollectionEntry } from 'astro:content';

export type Lesson = CollectionEntry<'lessons'>;

export async function lessonsInOrder(): Promise<Lesson[]> {
  return (await getCollection('lessons')).sort((first, second) => first.data.order - second.data.order);
}

export function lessonLabel({ data }: Lesson): string {
  return data.order === 0 ? 'Primer' : `Lesson ${data.order}`;
}

export function lessonAddress({ id }: Lesson): string {
  return `/lessons/${id}/`;
}
