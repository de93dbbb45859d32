/** What a generated index exports, by name. Node sorts a module's exports and the test runner does not. */
export function exportsOf<T>(index: Readonly<Record<string, T>>): T[] {
  return Object.keys(index)
    .sort()
    .map((name) => index[name] as T);
}
