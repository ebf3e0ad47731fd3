import type { Place } from '../input/input-error.ts';
import { tidyPath } from '../input/root.ts';
import { escapeRegExp } from '../text/plain.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { FailedBuild } from './engine/subjects.ts';

/** Older versions of Hugo start the error that ends the build with `Error:`. */
const ERROR_LINE = /^(?:ERROR|Error:) +(?:\d{4}\/\d\d\/\d\d [\d:]+ )?(?:error building site: )?(.*)/;
const TALLY = /^logged \d+ error/;
const LAST_LINES = 5;

export const buildError: Rule = {
  name: 'build-error',
  severity: 'blocking',
  description: 'an error that stops the site from building',
  check: {
    build({ failure, files }) {
      const errors = new Set(failure.output.flatMap((line) => ERROR_LINE.exec(line)?.[1] ?? []));
      const faults = [...errors]
        .filter((error) => !TALLY.test(error))
        .map((error) => toFault(error, failure, files));
      if (faults.length > 0) return faults;
      const said = fromRoot(
        failure.output
          .filter((line) => line.trim())
          .slice(-LAST_LINES)
          .join(' '),
        failure,
      );
      return [
        {
          message: `The build command "${failure.command}" ${failure.problem}.`,
          ...(said && { excerpt: said }),
        },
      ];
    },
  },
};

/** Hugo names each file on the way to an error, innermost last. The one to open is one that the change touches. */
function toFault(error: string, failure: FailedBuild, touched: readonly string[]): Fault {
  const quotedPlace = new RegExp(`"${escapeRegExp(failure.root)}[\\\\/]([^"]+?):(\\d+):\\d+"`, 'g');
  const places = [...error.matchAll(quotedPlace)].map(([, file = '', line]): Place => ({
    file: tidyPath(file),
    line: Math.max(Number(line), 1),
  }));
  const place = places.findLast(({ file }) => touched.includes(file)) ?? places.at(-1);
  return { message: `Hugo cannot build the site: ${fromRoot(error, failure)}`, ...place, spot: error };
}

/** The build ran in a copy, whose path means nothing to the reader. */
function fromRoot(text: string, { root }: FailedBuild): string {
  return text.replace(new RegExp(`${escapeRegExp(root)}[\\\\/]`, 'g'), '');
}
