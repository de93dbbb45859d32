import { described } from '../../kit/index.ts';

/** An enum in SDL, from its values' meanings. */
export function enumType(name: string, meaning: string, values: Readonly<Record<string, string>>): string {
  const lines = Object.entries(values).map(([value, description]) => `${described(description)} ${value}`);
  return `${described(meaning)} enum ${name} { ${lines.join('\n')} }`;
}
