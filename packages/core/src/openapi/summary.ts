import { formatPlace } from '../input/input-error.ts';
import { markdownCode, markdownTable, markdownText } from '../text/markdown.ts';
import { count } from '../text/plain.ts';
import type { Finding } from '../rules/engine/finding.ts';
import { isBroken, type CheckedLink } from './links/checked-link.ts';
import type { Transformation } from './transform.ts';

export function totalRewritten({ specs }: Transformation): number {
  return specs.reduce((total, { rewritten }) => total + rewritten, 0);
}

/** A sentence or two of plain text on what was done. */
export function headline(result: Transformation): string {
  const { specs, written, links } = result;
  const amount = totalRewritten(result);
  const what = `${count(amount, 'placeholder')} in ${count(specs.length, 'spec')}`;
  const rewriting =
    written.length > 0
      ? `Rewrote ${what}, and wrote ${count(written.length, 'file')}.`
      : `Found ${what}${amount > 0 ? ' to rewrite; nothing was written' : ''}.`;
  if (links === undefined) return rewriting;
  const unverified = links.filter(({ status }) => status === 'unverified-anchor').length;
  const caveat =
    unverified > 0 ? ` ${count(unverified, 'anchor')} can be checked only on the built site.` : '';
  const broken = links.filter(isBroken).length;
  return `${rewriting} Checked ${count(links.length, 'internal link')}: ${broken || 'none'} broken.${caveat}`;
}

/** The job summary, most urgent first. */
export function summaryOf(result: Transformation): string {
  const { specs, findings, links = [] } = result;
  const broken = links.filter(isBroken);
  const ofChange = broken.filter(({ brokenBy }) => brokenBy !== undefined);
  const others = broken.filter(({ brokenBy }) => brokenBy === undefined);
  const aliases = links.filter(({ status }) => status === 'alias');
  const left = findings.filter(({ rule }) => rule === 'placeholder');
  const specRows = specs.map(({ file, productPath, rewritten }) => [
    code(file),
    code(productPath),
    `${rewritten}`,
  ]);
  return [
    '## OpenAPI links',
    headline(result),
    ...(result.notes ?? []).map(markdownText),
    ...section(
      'Broken by this pull request',
      ['Link', 'Where', 'Problem', 'Nearest', 'Changed file'],
      ofChange.map((link) => [...brokenRow(link), code(link.brokenBy)]),
    ),
    ...section(
      ofChange.length > 0 ? 'Other broken links' : 'Broken links',
      ['Link', 'Where', 'Problem', 'Nearest'],
      others.map(brokenRow),
    ),
    ...section('Placeholders that were left', ['Where', 'Why'], left.map(leftRow)),
    ...section('Specs', ['Spec', 'Product path', 'Placeholders'], specRows),
    ...section(
      'Links that redirect',
      ['Link', 'Where', 'Real URL'],
      aliases.map((link) => [code(link.link), code(formatPlace(link)), code(link.suggestion)]),
    ),
  ].join('\n\n');
}

function section(title: string, header: string[], rows: string[][]): string[] {
  return rows.length === 0 ? [] : [`### ${title} (${rows.length})`, markdownTable(header, rows)];
}

function brokenRow(link: CheckedLink): string[] {
  const problem = link.status === 'broken-anchor' ? 'No such heading' : 'Nothing is published there';
  return [code(link.link), code(formatPlace(link)), problem, code(link.suggestion)];
}

function leftRow({ file = '', line, message }: Finding): string[] {
  return [code(formatPlace({ file, line })), markdownText(message)];
}

function code(text: string | null | undefined): string {
  return text ? markdownCode(text) : '';
}
