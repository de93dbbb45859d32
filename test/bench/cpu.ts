import { readdirSync, readFileSync } from 'node:fs';

const MS_PER_TICK = 10;

function statOf(pid) {
  try {
    const text = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
    // Its own time and that of its children who have ended.
    return {
      pid: Number(pid),
      parent: Number(fields[1]),
      ticks: fields.slice(11, 15).reduce((sum, n) => sum + Number(n), 0),
    };
  } catch {
    return [];
  }
}

/** The CPU time so far, in ms, of each group of processes with their children. It is known only on Linux. */
export function cpuMs(groups: number[][]) {
  if (process.platform !== 'linux') return groups.map(() => Number.NaN);
  const all = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap(statOf);
  return groups.map((pids) =>
    all
      .filter(({ pid, parent }) => pids.includes(pid) || pids.includes(parent))
      .reduce((sum, { ticks }) => sum + ticks * MS_PER_TICK, 0),
  );
}
