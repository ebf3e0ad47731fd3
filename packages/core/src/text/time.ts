export const DAY = 24 * 60 * 60 * 1000;

/** "2026-03-09", in UTC. */
export function isoDate(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}
