import { InputError } from '@docs-review/core/input/input-error';
import type { BuildRequest } from '@docs-review/preview/review-builds';
import type { DescribedChange } from './change-flags.ts';
import type { Flag, Invocation } from './command.ts';

export const BUILD_FLAGS: Record<string, Flag> = {
  build: { help: 'Build the base and the working tree with Hugo, and compare the two' },
  'build-command': { value: 'CMD', help: "Build with this in place of hugo; it runs in the site's folder" },
  quick: { help: 'Build only the pages that the source points to' },
};

/** Any of the flags asks for a build. */
export function buildOf(invocation: Invocation, { base }: DescribedChange): BuildRequest | undefined {
  const asked = Object.keys(BUILD_FLAGS).find((flag) => invocation.isSet(flag));
  if (asked === undefined) return undefined;
  const given = ['preview', 'baseline'].find((flag) => invocation.isSet(flag));
  if (given) throw new InputError(`--${asked} makes both builds itself. Leave out --${given}.`);
  if (base === undefined) {
    throw new InputError(
      `--${asked} builds the working tree, so it cannot take --pr or --files. Check out the branch, and use --base REF.`,
    );
  }
  const command = invocation.text('build-command');
  if (command?.trim() === '')
    throw new InputError('--build-command is empty. Give a command, such as "hugo --minify".');
  return { base: base.commit, command, quick: invocation.isSet('quick') };
}
