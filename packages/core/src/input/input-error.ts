/** Where in the user's files something is. `file` is relative to the root. */
export interface Place {
  file: string;
  line?: number;
}

/** A mistake that the user can put right, as opposed to a fault of ours. It names the place and the fix. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  /** The message without its place. */
  readonly problem: string;
  readonly place: Place | undefined;

  constructor(problem: string, place?: Place) {
    super(place ? `${formatPlace(place)}: ${problem}` : problem);
    this.problem = problem;
    this.place = place;
  }
}

export function formatPlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
