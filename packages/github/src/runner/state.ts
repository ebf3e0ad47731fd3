import { getState, saveState } from '@actions/core';

/** For an action whose `main` and `post` are one bundle. The main step must ask too, which is how `post` knows. */
export function isPostStep(): boolean {
  const hasRun = getState('started') !== '';
  if (!hasRun) saveState('started', true);
  return hasRun;
}

/** Leaves a value for the action's `post` step. */
export function remember(name: string, value: object | null): void {
  saveState(name, JSON.stringify(value));
}

export function recall(name: string): unknown {
  return JSON.parse(getState(name) || 'null');
}
