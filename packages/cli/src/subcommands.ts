import type { Command } from './command.ts';

interface Subcommand {
  summary: string;
  /** Each is a chunk of its own in the bundle, so that a run loads only what it needs. */
  load(): Promise<{ command: Command }>;
}

export const SUBCOMMANDS = {
  review: {
    summary: 'Labels, pages and, with --preview, the faults on those pages',
    load: () => import('./commands/review.ts'),
  },
  pages: {
    summary: 'The published pages that a change affects',
    load: () => import('./commands/pages.ts'),
  },
  labels: {
    summary: 'The labels that a change earns',
    load: () => import('./commands/labels.ts'),
  },
  inspect: {
    summary: 'Faults on rendered pages, in a built folder or at a URL',
    load: () => import('./commands/inspect.ts'),
  },
  compare: {
    summary: 'What readers will see change between two built folders, and what that broke',
    load: () => import('./commands/compare.ts'),
  },
  openapi: {
    summary: 'Rewrite placeholder links in OpenAPI specs, and check their links',
    load: () => import('./commands/openapi.ts'),
  },
  'sync-labels': {
    summary: "Keep a repository's labels in step with the data files",
    load: () => import('./commands/sync-labels.ts'),
  },
  metrics: {
    summary: 'How many merged pull requests passed their reviews at the first attempt',
    load: () => import('./commands/metrics.ts'),
  },
  init: {
    summary: "Write workflows and starter files into a site's repository",
    load: () => import('./commands/init.ts'),
  },
} satisfies Record<string, Subcommand>;
