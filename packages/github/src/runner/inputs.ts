import { getInput } from '@actions/core';
import type { Root } from '@docs-review/core/input/root';
import {
  parseChoice,
  parseDays,
  parseList,
  parseSeconds,
  parseWholeNumber,
} from '@docs-review/core/input/values';
import { openRoot } from './workspace.ts';

const named = (name: string): string => `Input "${name}"`;

/** An action's inputs. Each takes a fallback, because an expression that gives '' overrides action.yml's default. */
export const input = {
  text: (name: string): string | undefined => getInput(name) || undefined,
  list: (name: string): string[] => parseList(getInput(name)),
  root: (): Root => openRoot(getInput('root')),

  choice<Choice extends string>(name: string, choices: readonly Choice[], fallback: Choice): Choice {
    return parseChoice(named(name), getInput(name) || fallback, choices);
  },
  boolean(name: string, fallback: boolean): boolean {
    return input.choice(name, ['true', 'false'], fallback ? 'true' : 'false') === 'true';
  },
  wholeNumber(name: string, fallback: number): number {
    return parseWholeNumber(named(name), getInput(name) || String(fallback));
  },
  days(name: string, fallback: number): number {
    return parseDays(named(name), getInput(name) || String(fallback));
  },
  seconds(name: string, fallback: number): number {
    return parseSeconds(named(name), getInput(name) || String(fallback));
  },
};
