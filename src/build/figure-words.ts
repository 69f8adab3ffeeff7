const TRY = /<!--try-->(.*?)<!--\/try-->/gs;

/**
 * Parts the HTML inside a `Figure` into what stands above the picture and below it. What to try goes above. A caption
 * without a `Try` says that itself, and so goes above as a whole.
 */
export function placeWords(content: string): { above: string; below: string } {
  const tasks = [...content.matchAll(TRY)].map(([, task]) => task);
  const caption = content
    .replace(TRY, '')
    .replace(/<p>\s*<\/p>/g, '')
    .trim();
  return tasks.length ? { above: tasks.join(' '), below: caption } : { above: caption, below: '' };
}
