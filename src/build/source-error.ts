import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DataError } from '../shared/check-data.ts';

interface Located {
  position?: { start: { line: number } };
}

/** Where a component is written in an MDX file. One that code makes has no origin. */
export interface Origin {
  path: string;
  line: number;
  component: string;
  /** The line on which each attribute begins. */
  attributeLines: Record<string, number>;
}

export function pathOf(file: URL | undefined): string {
  return file ? relative(process.cwd(), fileURLToPath(file)) : 'text';
}

/** An author's mistake, with the file and line that hold it. */
export function sourceError(file: URL | undefined, node: Located, message: string): Error {
  return new Error(`${pathOf(file)}:${node.position?.start.line ?? 1}: ${message}`);
}

/** Runs a check of a component's attributes. A failure gets the file, and the line of the attribute at fault. */
export async function atOrigin<Result>(
  origin: Origin | undefined,
  check: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await check();
  } catch (error) {
    if (!origin) throw error;
    const { path, line, component, attributeLines } = origin;
    const keys = error instanceof DataError ? error.keys : [];
    const part = keys
      .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
      .join('')
      .slice(1);
    const at = Object.hasOwn(attributeLines, keys[0]) ? attributeLines[keys[0]] : line;
    throw new Error(`${path}:${at}: <${component}>${part && ` ${part}`}: ${(error as Error).message}`, {
      cause: error,
    });
  }
}
