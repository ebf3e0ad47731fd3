import * as path from 'node:path';
import { InputError } from '@docs-review/core/input/input-error';
import type { Root } from '@docs-review/core/input/root';
import { parseList } from '@docs-review/core/input/values';
import { headline } from '@docs-review/core/openapi/summary';
import { transformSpecs } from '@docs-review/core/openapi/transform';
import { count } from '@docs-review/core/text/plain';
import type { Command } from '../command.ts';
import { FAIL_ON_FLAG, findingList, statusJudge } from '../findings.ts';
import { BASE_URL_FLAG, siteOf } from '../site-flags.ts';

export const command: Command = {
  operands: '[SPEC…]',
  flags: {
    write: { help: 'Rewrite the specs in place' },
    out: { value: 'DIR', help: 'Write every spec below this folder of the root instead' },
    'validate-links': { help: "Check the specs' internal links against the site" },
    'product-path': {
      value: 'PATH',
      help: "What the placeholder becomes (default: from each spec's folder)",
    },
    placeholder: { value: 'PATH', help: "The start of a link that stands for the product's path" },
    fields: { value: 'KEY,…', help: 'The keys whose text is rewritten (default: description,summary)' },
    ...BASE_URL_FLAG,
    ...FAIL_ON_FLAG,
  },

  async run(invocation) {
    const { root, operands } = invocation;
    const statusOf = statusJudge(invocation);
    if (invocation.isSet('write') && invocation.isSet('out')) {
      throw new InputError(
        '--write changes the specs and --out leaves them as they are. Give one of the two.',
      );
    }
    if (invocation.text('out') === '') throw new InputError('--out is empty. Give a folder, such as build.');
    const result = await transformSpecs(siteOf(invocation), {
      specs: operands.map((operand) => fromRootOrHere(root, operand)),
      write: invocation.isSet('write'),
      outputDir: invocation.text('out'),
      productPath: invocation.text('product-path'),
      placeholder: invocation.text('placeholder'),
      fields: invocation.all('fields').flatMap(parseList),
      validateLinks: invocation.isSet('validate-links'),
    });
    const specLines = result.specs
      .filter(({ rewritten }) => rewritten > 0)
      .map(
        ({ file, productPath, rewritten }) => `${file}: ${count(rewritten, 'placeholder')} → ${productPath}/`,
      );
    return {
      json: result,
      lines: [...specLines, ...findingList(root, result.findings), ...(result.notes ?? []), headline(result)],
      status: statusOf(result.findings),
    };
  },
};

/** The shell completes and expands paths from the working folder, which need not be the root. */
function fromRootOrHere(root: Root, operand: string): string {
  const fromHere = path.resolve(operand);
  return !root.isFile(operand) && root.isFile(fromHere) ? fromHere : operand;
}
