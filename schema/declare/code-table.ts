/** Meanings by code. */
export type CodeTable = Readonly<Record<string, string>>;

/** Code tables by the name that fields give in their `codes` option. */
export type CodeTables = Readonly<Record<string, CodeTable>>;
