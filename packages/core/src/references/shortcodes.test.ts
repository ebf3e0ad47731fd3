import { describe, expect, it } from 'vitest';
import { shortcodeCalls } from './shortcodes.ts';

const written = (text) =>
  shortcodeCalls(text).map(({ name, form, args }) => [
    name,
    form,
    ...args.map((arg) => [arg.name, arg.value]),
  ]);

describe('shortcodeCalls', () => {
  it.each([
    ['{{<a>}}', ['a', 'opening']],
    ['{{% docs/a-b.c %}}', ['docs/a-b.c', 'opening']],
    ['{{< /a >}}', ['a', 'closing']],
    ['{{< a/>}}', ['a', 'self-closing']],
    ['{{< a x/y.md />}}', ['a', 'self-closing', [undefined, 'x/y.md']]],
    ['{{< a "x >}} y" 2 >}}', ['a', 'opening', [undefined, 'x >}} y'], [undefined, '2']]],
    ['{{< a\n  b="say \\"hi\\""\n  c=`x\n"y"` >}}', ['a', 'opening', ['b', 'say "hi"'], ['c', 'x\n"y"']]],
  ])('reads %j', (text, call) => {
    expect(written(`Before ${text} after.`)).toEqual([call]);
  });

  it('leaves out a tag that is escaped or never closed, and finds the next', () => {
    expect(written('{{</* a */>}} {{< b "x" {{< c >}} {{ d }}')).toEqual([['c', 'opening']]);
  });

  it('gives the offsets of a tag and of its values', () => {
    const text = 'See {{< a b="one" two >}}.';
    const [{ start, end, args }] = shortcodeCalls(text);
    expect(text.slice(start, end)).toBe('{{< a b="one" two >}}');
    expect(args.map(({ offset }) => text.slice(offset, offset + 3))).toEqual(['one', 'two']);
  });
});
