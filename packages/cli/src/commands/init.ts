import { init } from '@docs-review/core/init/init';
import { EXTRA_WORKFLOWS, parseUses } from '@docs-review/core/init/workflows';
import { InputError } from '@docs-review/core/input/input-error';
import { parseChoice, parseList } from '@docs-review/core/input/values';
import type { Command } from '../command.ts';

export const command: Command = {
  flags: {
    uses: { value: 'OWNER/REPO@REF', help: 'Where the workflows find the actions' },
    build: {
      value: 'COMMAND',
      help: 'Recommended. The command that builds the site, such as hugo, for a review with no preview host',
    },
    with: { value: 'NAMES', help: `More workflows, separated by commas: ${EXTRA_WORKFLOWS.join(', ')}` },
  },

  run(invocation) {
    const build = invocation.text('build')?.trim();
    if (build === '')
      throw new InputError('--build is empty. Give the command that builds the site, like --build hugo.');
    const extras = invocation
      .all('with')
      .flatMap(parseList)
      .map((name) => parseChoice('--with', name, EXTRA_WORKFLOWS));
    const setup = init(invocation.root, { uses: parseUses(invocation.text('uses')), build, extras });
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
