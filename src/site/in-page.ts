/** Runs an author's part of a page, and names the page's file if it fails. */
export async function inPage<Result>(
  url: URL,
  what: string,
  make: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await make();
  } catch (error) {
    const file = `content${url.pathname.replace(/\/$/, '.mdx')}`;
    throw new Error(`${file}: ${what}: ${(error as Error).message}`, { cause: error });
  }
}
