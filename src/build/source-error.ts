import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';

interface Located {
  position?: { start: { line: number } };
}

/** An author's mistake, with the file and line that hold it. */
export function sourceError(file: URL | undefined, node: Located, message: string): Error {
  const path = file ? relative(process.cwd(), fileURLToPath(file)) : 'text';
  return new Error(`${path}:${node.position?.start.line ?? 1}: ${message}`);
}
