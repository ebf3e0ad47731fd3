import type { Place } from '../input/input-error.ts';
import { tidyPath } from '../input/root.ts';
import { escapeRegExp } from '../text/plain.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { FailedBuild } from './engine/subjects.ts';

/** Older versions of Hugo start the error that ends the build with `Error:`. */
const ERROR_LINE = /^(?:ERROR|Error:) +(?:\d{4}\/\d\d\/\d\d [\d:]+ )?(?:error building site: )?(.*)/;
const TALLY = /^logged \d+ error/;
const MAX_QUOTED_LINES = 5;

export const buildError: Rule = {
  name: 'build-error',
  severity: 'blocking',
  description: 'an error that stops the site from building',
  check: {
    build({ failure, files }) {
      const errors = new Set(failure.output.flatMap((_, at) => errorAt(failure.output, at) ?? []));
      const faults = [...errors]
        .filter((error) => !TALLY.test(error))
        .map((error) => toFault(error, failure, files));
      if (faults.length > 0) return faults;
      const said = fromRoot(
        failure.output
          .filter((line) => line.trim())
          .slice(-MAX_QUOTED_LINES)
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

/** An error that ends in a colon goes on in the next lines, as one from Sass or PostCSS does. */
function errorAt(output: readonly string[], at: number): string | undefined {
  const error = ERROR_LINE.exec(output[at] ?? '')?.[1]?.trimEnd();
  if (!error?.endsWith(':')) return error;
  const next = output.slice(at + 1, at + 1 + MAX_QUOTED_LINES);
  const end = next.findIndex((line) => /^(ERROR|WARN|Error:|Total in) /.test(line));
  return [error, ...next.slice(0, end === -1 ? undefined : end)].join(' ').replace(/\s+/g, ' ').trim();
}

/** Hugo names each file on the way to an error, innermost last. The one to open is one that the change touches. */
function toFault(error: string, failure: FailedBuild, touched: readonly string[]): Fault {
  const named = new RegExp(
    `${escapeRegExp(failure.root)}[\\\\/]([^":]+?\\.\\w+)(?::(\\d+):\\d+|(?=["\\s:]|$))`,
    'g',
  );
  const places = [...error.matchAll(named)]
    .map(([, file = '', line]): Place => ({
      file: tidyPath(file),
      ...(line && { line: Math.max(Number(line), 1) }),
    }))
    .sort((a, b) => Number('line' in a) - Number('line' in b));
  const place = places.findLast(({ file }) => touched.includes(file)) ?? places.at(-1);
  return { message: `Hugo cannot build the site: ${fromRoot(error, failure)}`, ...place, spot: error };
}

/** The build ran in a copy, whose path means nothing to the reader. */
function fromRoot(text: string, { root }: FailedBuild): string {
  return text.replace(new RegExp(`${escapeRegExp(root)}[\\\\/]`, 'g'), '');
}
