import { render } from 'astro:content';
import { cutIntoParts } from './cut-into-parts.ts';
import { lessonAddress, type Lesson } from './lessons.ts';
import { WHOLE_LESSON, type PartMarker } from './part-markers.ts';
import { timeNeeded, type TimeNeeded } from './time-needed.ts';

export interface Part extends PartMarker {
  /** Names the part in a reader's stored progress. */
  id: string;
  /** Counts from 1. */
  number: number;
  address: string;
}

export interface RenderedPart extends Part, TimeNeeded {
  html: string;
  /** The ids of the elements in it. */
  anchors: string[];
}

export interface RenderedLesson {
  parts: RenderedPart[];
  /** The lesson in one piece, with `PART_START` before each part. */
  whole: string;
}

export const wholeLessonAddress = (lesson: Lesson): string => `${lessonAddress(lesson)}${WHOLE_LESSON}/`;

/** A lesson without markers is one part. */
export async function partsOf(lesson: Lesson): Promise<Part[]> {
  const { title, subtitle } = lesson.data;
  const { remarkPluginFrontmatter } = await render(lesson as never);
  const markers: PartMarker[] = remarkPluginFrontmatter.parts ?? [
    { slug: WHOLE_LESSON, title, question: subtitle },
  ];
  return markers.map((marker, index) => ({
    ...marker,
    id: `${lesson.id}/${marker.slug}`,
    number: index + 1,
    address: lessonAddress(lesson) + (index ? `${marker.slug}/` : ''),
  }));
}

const rendered = new Map<string, Promise<RenderedLesson>>();

async function renderAndCut(lesson: Lesson, renderText: () => Promise<string>): Promise<RenderedLesson> {
  const [parts, whole] = await Promise.all([partsOf(lesson), renderText().then(String)]);
  const pieces = cutIntoParts(
    whole,
    parts.map(({ address }) => address),
  );
  return {
    whole,
    parts: parts.map((part, index) => ({ ...part, ...pieces[index], ...timeNeeded(pieces[index].html) })),
  };
}

/** A build renders a lesson's text once, for all its pages. */
export function renderLesson(lesson: Lesson, renderText: () => Promise<string>): Promise<RenderedLesson> {
  if (import.meta.env.DEV || !rendered.has(lesson.id))
    rendered.set(lesson.id, renderAndCut(lesson, renderText));
  return rendered.get(lesson.id)!;
}
