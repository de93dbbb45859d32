import { Refusal } from '../../schema/refusal.ts';
import { redactSsns } from '../../schema/ssn.ts';

export interface Problem {
  readonly file: string;
  readonly line?: number;
  readonly column?: string;
  readonly cause: string;
}

export const MAX_PROBLEMS = 50;

export function describeProblem({ file, line, column, cause }: Problem): string {
  const place = [redactSsns(file), line && `line ${line}`, column && `column ${redactSsns(column)}`];
  return `${place.filter(Boolean).join(', ')}: ${redactSsns(cause)}`;
}

export class ImportRefusal extends Refusal {
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    const more = problems.length >= MAX_PROBLEMS ? [`Stopped at ${MAX_PROBLEMS} problems; there may be more.`] : [];
    super([...problems.map(describeProblem), ...more, 'Nothing was loaded.'].join('\n'));
    this.problems = problems;
  }
}

/** Gathers an import's problems, so that the user gets them in one go. */
export class Problems {
  readonly warnings: Problem[] = [];
  readonly #found: Problem[] = [];

  get any(): boolean {
    return this.#found.length > 0;
  }

  add(problem: Problem): void {
    if (this.#found.push(problem) >= MAX_PROBLEMS) this.refuseIfAny();
  }

  warn(problem: Problem): void {
    if (this.warnings.length < MAX_PROBLEMS) this.warnings.push(problem);
  }

  refuseIfAny(): void {
    if (this.#found.length > 0) throw new ImportRefusal(this.#found);
  }
}
