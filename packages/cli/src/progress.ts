import { count } from '@docs-review/core/text/plain';
import { warn } from './terminal.ts';

const FIRST_COUNT_MS = 2000;
/** Hugo prints nothing while it builds, which takes minutes on a large site. */
const REMIND_EVERY_MS = 15_000;

/** Tells on standard error what a long run is doing. */
export class Progress {
  #lastSaid = Date.now();
  #pause = FIRST_COUNT_MS;
  #reminder: NodeJS.Timeout | undefined;

  step(step: string): void {
    const start = Date.now();
    this.#say(`${step}…`);
    this.#reminder = setInterval(
      () => warn(`${step}… ${Math.round((Date.now() - start) / 1000)} s`),
      REMIND_EVERY_MS,
    ).unref();
  }

  /** Says nothing on a short run, and little on a long one. */
  pages(stage: string, done: number, total: number): void {
    if (Date.now() - this.#lastSaid < this.#pause) return;
    this.#pause = Math.min(this.#pause * 2, REMIND_EVERY_MS);
    this.#say(`${stage} ${done.toLocaleString('en')} of ${count(total, 'page')}`);
  }

  #say(text: string): void {
    clearInterval(this.#reminder);
    this.#lastSaid = Date.now();
    warn(text);
  }
}
