import { existsSync } from 'node:fs';
import { join } from 'node:path';

export function requireBuiltSite(folder: string): void {
  if (!existsSync(join(folder, 'index.html')))
    throw new Error(`The course is not built yet: ${folder} has no index.html. Run “npm run build” first.`);
}
