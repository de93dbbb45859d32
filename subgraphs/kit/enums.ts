import { described } from './shared-types.ts';

/** An enum's values in SDL, from their descriptions by name. */
export function enumValues(values: Readonly<Record<string, string>>): string {
  return Object.entries(values)
    .map(([name, description]) => `${described(description)} ${name}`)
    .join('\n');
}

export function enumType(name: string, description: string, values: Readonly<Record<string, string>>): string {
  return `${described(description)} enum ${name} { ${enumValues(values)} }`;
}
