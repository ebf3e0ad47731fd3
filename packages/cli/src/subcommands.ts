import type { Command } from './command.ts';
import { command as compare } from './commands/compare.ts';
import { command as init } from './commands/init.ts';
import { command as inspect } from './commands/inspect.ts';
import { command as labels } from './commands/labels.ts';
import { command as metrics } from './commands/metrics.ts';
import { command as openapi } from './commands/openapi.ts';
import { command as pages } from './commands/pages.ts';
import { command as review } from './commands/review.ts';
import { command as syncLabels } from './commands/sync-labels.ts';

interface Subcommand {
  summary: string;
  command: Command;
}

export const SUBCOMMANDS = {
  review: {
    summary: 'Review a change: its pages and labels and, with --build, its findings and changes',
    command: review,
  },
  pages: {
    summary: 'The published pages that a change affects',
    command: pages,
  },
  labels: {
    summary: 'The labels that a change earns',
    command: labels,
  },
  inspect: {
    summary: 'Check rendered pages, in a built folder or at a URL',
    command: inspect,
  },
  compare: {
    summary: 'What readers will see change between two built folders, and what that broke',
    command: compare,
  },
  openapi: {
    summary: 'Rewrite placeholder links in OpenAPI specs, and check their links',
    command: openapi,
  },
  'sync-labels': {
    summary: "Keep a repository's labels in step with the data files",
    command: syncLabels,
  },
  metrics: {
    summary: 'How many merged pull requests passed their reviews at the first attempt',
    command: metrics,
  },
  init: {
    summary: "Write workflows and starter files into a site's repository",
    command: init,
  },
} satisfies Record<string, Subcommand>;
