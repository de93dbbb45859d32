import type { Reader } from '../reader/reader.ts';

/** Keeps a derivation for the life of a reader, so that the fields that show parts of it share the work. */
export function oncePerRequest<T>(derive: (reader: Reader, key: string) => Promise<T>): typeof derive {
  const byReader = new WeakMap<Reader, Map<string, Promise<T>>>();
  return (reader, key) => {
    const known = byReader.get(reader) ?? new Map<string, Promise<T>>();
    const result = known.get(key) ?? derive(reader, key);
    byReader.set(reader, known.set(key, result));
    return result;
  };
}
