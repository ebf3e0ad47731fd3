// released/interface.json is what the latest release's own bundles and action.yml files gave. Later releases may add to
// it, and take nothing from it. Sentences are left out, since their wording is no promise.
import { RULE_NAMES } from '@docs-review/core/config/rule-names';
import { runCommand } from '@docs-review/testkit/command';
import { readManifest } from '@docs-review/testkit/runner/manifest';
import { describe, expect, it } from 'vitest';
import released from './released/interface.json' with { type: 'json' };
import { changedSite } from './released/site.ts';

/** The release gave a label's files in the order of the change's list, on which no answer depends now. */
const withFilesSorted = (run) =>
  JSON.parse(JSON.stringify(run), (key, value) =>
    key === 'files' && Array.isArray(value) ? value.sort() : value,
  );

describe('the released interface', () => {
  it.each(Object.entries(released.actions))('%s keeps its inputs, defaults and outputs', (action, was) => {
    const { inputs, outputs = {} } = readManifest(action);
    const defaults = Object.entries(inputs).map(([name, input]) => [name, input.default ?? null]);
    const required = Object.keys(inputs).filter((name) => inputs[name].required);
    expect(Object.fromEntries(defaults)).toMatchObject(was.defaults);
    expect(was.required).toEqual(expect.arrayContaining(required));
    expect(Object.keys(outputs)).toEqual(expect.arrayContaining(was.outputs));
  });

  it.each(Object.entries(released.flags))('docs-review %s keeps its flags', async (subcommand, flags) => {
    const { stdout } = await runCommand([subcommand, '--help']);
    expect(stdout.match(/(?<=^ {2})--[\w-]+/gm)).toEqual(expect.arrayContaining(flags));
  });

  it('keeps every rule name', () => {
    expect(RULE_NAMES).toEqual(expect.arrayContaining(released.rules));
  });

  it.each(Object.entries(released.runs))(
    'docs-review %s keeps its exit status and JSON',
    async (line, was) => {
      const { status, stdout, stderr } = await runCommand([...line.split(' '), '--json'], {
        cwd: changedSite(),
      });
      expect({ status, json: stdout === '' ? null : JSON.parse(stdout) }, stderr).toMatchObject(
        withFilesSorted(was),
      );
    },
  );
});
