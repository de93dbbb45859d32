import type { Reader } from '../reader/reader.ts';

/** Keeps a derivation for the life of a reader, so that the fields that show parts of it share the work. */
export function oncePerRequest<T>(derive: (reader: Reader, key: string) => Promise<T>): typeof derive {
  const results = (): Map<string, Promise<T>> => new Map();
  return (reader, key) => {
    const known = reader.kept(results);
    const result = known.get(key) ?? derive(reader, key);
    known.set(key, result);
    return result;
  };
}
