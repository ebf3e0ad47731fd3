import type { Flag } from './command.ts';

/** What preview.ts reads. They are apart from it so that `review` need not load it when there is no preview. */
export const PREVIEW_FLAGS: Record<string, Flag> = {
  baseline: { value: 'DIR_OR_URL', help: 'The live site: faults that it has too are not counted' },
  screenshots: {
    value: 'WHEN',
    help: 'Open the pages in Chrome: true, false, or auto for a change to layouts, assets or styles (default)',
  },
  header: { value: '"NAME: VALUE"', help: "Sent to the preview's origin only; may be repeated" },
  report: { value: 'DIR', help: 'Write the HTML report to this folder of the root' },
  skip: { value: 'RULE,…', help: 'Rules to turn off' },
};
