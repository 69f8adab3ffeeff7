import { existsSync } from 'node:fs';

/** The file in `content/` that a page is made from, given the page's path from the site's root. */
export function sourceOf(path: string): string {
  const route = path.replace(/\/(index\.html)?$/, '').replace(/^(\/lessons\/[^/]+)\/.*/, '$1');
  return (
    [`content${route}.mdx`, `content/pages${route}.mdx`, `content${route}.yaml`].find(existsSync) ?? path
  );
}

/** Runs an author's part of a page, and names the page's file if it fails. */
export async function inPage<Result>(
  url: URL,
  what: string,
  make: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await make();
  } catch (error) {
    throw new Error(`${sourceOf(url.pathname)}: ${what}: ${(error as Error).message}`, { cause: error });
  }
}
