import { FAIL_ON, fails } from '@docs-review/core/rules/engine/finding';
import { isBroken } from '@docs-review/core/openapi/links/checked-link';
import { headline, summaryOf, totalRewritten } from '@docs-review/core/openapi/summary';
import { transformSpecs, type Transformation } from '@docs-review/core/openapi/transform';
import { openSite } from '@docs-review/core/hugo/site';
import { parseBaseUrl } from '@docs-review/core/input/values';
import { input } from '@docs-review/github/runner/inputs';
import { annotate, log } from '@docs-review/github/runner/log';
import { setOutputs, writeSummary } from '@docs-review/github/runner/outputs';
import { scratchFolder } from '@docs-review/github/runner/workspace';

const REPORT_FILE = 'openapi-links.json';

export async function openapiLinkTransform(): Promise<void> {
  const root = input.root();
  const failOn = input.choice('fail-on', FAIL_ON, 'never');
  const address = input.text('base-url');
  const baseUrl = address === undefined ? undefined : parseBaseUrl('Input "base-url"', address);
  const options = {
    specs: input.list('specs'),
    write: input.boolean('write', false),
    outputDir: input.text('output-dir'),
    productPath: input.text('product-path'),
    placeholder: input.text('placeholder'),
    fields: input.list('fields'),
    validateLinks: input.boolean('validate-links', false),
  };
  // Rewriting alone has no use for GitHub's client.
  const change = options.validateLinks ? await (await import('./change.ts')).changeIfAny(root) : undefined;
  const result = await transformSpecs(openSite(root, { baseUrl }), { ...options, change });

  annotate(root, result.findings);
  for (const line of [...(result.notes ?? []), headline(result)]) log.info(line);
  setOutputs({
    rewritten: totalRewritten(result),
    'broken-links': result.links?.filter(isBroken).length ?? 0,
    'report-file': writeReport(result),
  });
  await writeSummary(summaryOf(result));
  if (fails(result.findings, failOn))
    log.error(`There are findings at or above "${failOn}", the level of "fail-on".`);
}

function writeReport(result: Transformation): string {
  const folder = scratchFolder();
  folder.write(REPORT_FILE, `${JSON.stringify(result, null, 2)}\n`);
  return folder.resolve(REPORT_FILE);
}
