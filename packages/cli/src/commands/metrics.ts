import { InputError } from '@docs-review/core/input/input-error';
import { parseDays } from '@docs-review/core/input/values';
import { DEFAULT_DAYS } from '@docs-review/core/metrics/metrics';
import { metricsLines } from '@docs-review/core/metrics/summary';
import { connect } from '@docs-review/github/client';
import { readMetrics } from '@docs-review/github/merged-pulls';
import { proxyAwareFetch } from '@docs-review/preview/source/transport';
import type { Command } from '../command.ts';
import { findRepository } from '../repository.ts';
import { warn } from '../terminal.ts';

export const command: Command = {
  flags: {
    repo: {
      value: 'OWNER/NAME',
      help: "The repository (default: GITHUB_REPOSITORY, or git's origin). The token is GITHUB_TOKEN",
    },
    days: {
      value: 'N',
      help: `Count the pull requests merged in the last N days (default: ${DEFAULT_DAYS})`,
    },
  },

  async run(invocation) {
    const days = parseDays('--days', invocation.text('days') ?? String(DEFAULT_DAYS));
    const repository = findRepository(invocation.root, invocation.text('repo'));
    if (!process.env.GITHUB_TOKEN && !process.env.GH_TOKEN)
      throw new InputError(
        "Set GITHUB_TOKEN. GitHub's GraphQL API needs a token, even for a public repository.",
      );
    const metrics = await readMetrics(connect({ repository, onWait: warn, fetch: proxyAwareFetch }), days);
    return { json: metrics, lines: metricsLines(metrics) };
  },
};
