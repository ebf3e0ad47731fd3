import { init } from '@docs-review/core/init/init';
import { parseUses } from '@docs-review/core/init/workflows';
import type { Command } from '../command.ts';

export const command: Command = {
  flags: { uses: { value: 'OWNER/REPO@REF', help: 'Where the workflows find the actions' } },

  run(invocation) {
    const setup = init(invocation.root, parseUses(invocation.text('uses')));
    const section = (title: string, items: string[]): string[] =>
      items.length > 0 ? [title, ...items.map((item) => `  ${item}`), ''] : [];
    const lines = [
      ...section('Wrote:', setup.files),
      ...section('Left as they were:', setup.kept),
      ...section(
        'Left to do:',
        setup.next.map((step, index) => `${index + 1}. ${step}`),
      ),
    ];
    return Promise.resolve({ json: setup, lines: lines.slice(0, -1) });
  },
};
