import { HAS_OPENSSL, proxyForTest } from '@docs-review/testkit/proxy-server';
import { visualReviewScene } from '@docs-review/testkit/visual-review';
import { expect, it } from 'vitest';

it.skipIf(!HAS_OPENSSL).each([
  ['', ['github.test:443', 'preview.test:443']],
  ['example.test, github.test', ['preview.test:443']],
  ['preview.test', ['github.test:443']],
])(
  'with a proxy and no_proxy "%s", only %j are reached through it (needs openssl)',
  async (no_proxy, proxied) => {
    const { github, preview, run } = await visualReviewScene();
    const hosts = { 'github.test': github.url, 'preview.test': preview.origin };
    const proxy = await proxyForTest(hosts);
    // Reached directly, a host is its plain loopback server under that name.
    const origin = (name) =>
      no_proxy.includes(name) ? hosts[name].replace('127.0.0.1', name) : `https://${name}`;

    const { check, warnings } = await run(
      { 'preview-url': `${origin('preview.test')}/pr-preview/pr-7/`, timeout: 0 },
      { env: { ...proxy.env, no_proxy, GITHUB_API_URL: origin('github.test') } },
    );
    expect([check.output.title, warnings]).toEqual([expect.stringMatching(/^No \w+ in 1 page/), []]);
    expect([...new Set(proxy.tunnels)].sort()).toEqual(proxied);
  },
);
