import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { runCommand } from '@docs-review/testkit/command';
import { corpusAnswers, hasCorpus, unpackCorpus } from '@docs-review/testkit/corpus';
import { beforeAll, describe, expect, it } from 'vitest';

describe.skipIf(!hasCorpus)('inspecting the rendered corpus', () => {
  let site;
  let result;
  beforeAll(async () => {
    site = unpackCorpus('site');
    // The corpus has half of the site's pages and none of its images.
    const skip = 'broken-link,broken-anchor,broken-image';
    result = (
      await runCommand(['inspect', unpackCorpus('rendered'), '--root', site, '--skip', skip, '--json'])
    ).json;
  });
  const pagesOf = ({ url, pages }) => pages ?? [url];
  const sourceLine = ({ file, line }) => readFileSync(path.join(site, file), 'utf8').split('\n')[line - 1];

  it('finds every known fault', () => {
    const found = new Set(result.findings.flatMap((one) => pagesOf(one).map((url) => `${url} ${one.rule}`)));
    const known = corpusAnswers('rendered-faults');
    expect([result.pages, known.length]).toEqual([2381, 57]);
    expect(known.filter(({ url, rule }) => !found.has(`${url} ${rule}`))).toEqual([]);
  });

  it.each([
    '/kapacitor/v1/reference/tick/expr/',
    '/telegraf/v1/output-plugins/opensearch/',
    '/telegraf/v1/input-plugins/libvirt/',
    '/telegraf/v1/concepts/data-pipeline/',
    '/influxdb/v2/monitor-alert/send-email/',
    '/influxdb/v2/query-data/optimize-queries/',
    '/influxdb3/cloud/reference/glossary/',
    '/influxdb3/cloud-dedicated/reference/sql/functions/string/',
    '/influxdb3/cloud-dedicated/guides/prototype-evaluation/',
  ])('leaves alone %s, which only looks faulty', (url) => {
    expect(result.findings.filter((finding) => pagesOf(finding).includes(url))).toEqual([]);
  });

  it('finds only the lost column on a page that is full of pipes and braces', () => {
    const url = '/kapacitor/v1/reference/tick/syntax/';
    expect(result.findings.filter((finding) => pagesOf(finding).includes(url))).toMatchObject([
      { rule: 'broken-table', line: 163 },
    ]);
  });

  it('gives nine in ten a line, and each line has the mark and a word of its fault', () => {
    const marks = {
      'raw-shortcode': /\{\{/,
      'raw-markdown': /`|\]\(|\*\*|\[!|\{#|^\s*- /,
      'broken-table': /\|/,
      'escaped-html': /\{\{|-->|^\s+</,
      'omitted-html': /<\w/,
      'swallowed-text': /^ {2}|```/,
      'wrong-product': /title:/,
    };
    const traced = result.findings.filter(({ line }) => line !== undefined);
    const wrong = traced.filter((finding) => {
      const line = sourceLine(finding);
      // A comment stands above the text that it breaks, and the rest of a wrapped row has no mark.
      if (finding.message.startsWith('This comment')) return !line.includes('<!--');
      if (/^This line (?:belongs|shows)/.test(finding.message))
        return !line.includes(finding.excerpt.slice(0, 20));
      const words = line.match(/\w{2,}|<\w>/g);
      const sharesWord = words?.some((word) => finding.excerpt.includes(word)) ?? line.trim() === '-->';
      return !marks[finding.rule].test(line) || !sharesWord;
    });
    expect(wrong.map((one) => `${one.rule} ${one.file}:${one.line} ${sourceLine(one)}`)).toEqual([]);
    expect(traced.length / result.findings.length).toBeGreaterThanOrEqual(0.9);
  });

  it("gives a shared file's fault once, with its pages", () => {
    const file = 'content/shared/sql-reference/functions/selector.md';
    const products = ['clustered', 'core', 'enterprise'];
    expect(result.findings.filter((finding) => finding.file === file)).toMatchObject([
      { line: 89, pages: products.map((name) => `/influxdb3/${name}/reference/sql/functions/selector/`) },
    ]);
  });
});
