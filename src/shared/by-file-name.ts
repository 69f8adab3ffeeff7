/** The result of `import.meta.glob`, by each file's name up to its first dot. Two files may not share a name. */
export function byFileName<Module>(modules: Record<string, Module>): Map<string, Module> {
  const named = new Map<string, Module>();
  for (const [path, module] of Object.entries(modules)) {
    const name = path.split('/').at(-1)!.split('.')[0];
    if (named.has(name)) throw new Error(`${path} has the same name as another file of its kind.`);
    named.set(name, module);
  }
  return named;
}
