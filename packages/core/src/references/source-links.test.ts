import { describe, expect, it } from 'vitest';
import { linksInSource, linksInValues } from './source-links.ts';

const found = (links) => links.map(({ line, form, target }) => `${line} ${form} ${target}`);

describe('linksInSource', () => {
  it.each([
    ['[a](/a/) and https://example.org/b/.', ['1 link /a/', '1 link https://example.org/b/']],
    ['[https://example.org/](https://example.org/)', ['1 link https://example.org/']],
    ['[a]({{< relref "a.md" >}}#b)\n\n{{< ref path="/c" >}}', ['1 ref a.md#b', '3 ref /c']],
    ['[a](/{{< latest "x" >}}/a/)', ['1 link /{{< latest "x" >}}/a/']],
    ['{{< note >}}\n[a][b]\n{{< /note >}}\n\n[b]: /b/', ['5 link /b/']],
    ['<div>\n    [a](/a/)\n</div>', ['2 link /a/']],
    [
      '<video poster="/a.png"><source srcset="/b.webp 1x, /c.webp 2x">',
      ['1 link /a.png', '1 link /b.webp', '1 link /c.webp'],
    ],
    ['{{< figure alt="A view" src="a.png" caption="From [b](/b/)" >}}', ['1 value a.png', '1 value /b/']],
    ['---\ntitle: A\nrelated:\n  - /a/, The other\n---\n[b]()', ['4 value /a/', '6 link ']],
    ['`[a](/a/)`\n\n```\nhttps://example.org/\n```\n\n<!-- [b](/b/)\n\n-->', []],
    [
      '<!--\n```\n``` -->\n[a](/a/)\n\n```\n<!--\n```\n[b](/b/) `<!--` [c](/c/) <!-- -->',
      ['4 link /a/', '9 link /b/', '9 link /c/'],
    ],
  ])('reads %j', (text, links) => {
    expect(found(linksInSource(text))).toEqual(links);
  });
});

it('linksInValues finds the addresses in a template and in settings', () => {
  const text =
    '<a href="/a/">{{ "b/c.svg" | relURL }}</a>\nlinks: [/d/, /e/]\nurl = \'/f/\'\nname: Plain words';
  expect(linksInValues(text).map(({ target }) => target)).toEqual(['/a/', 'b/c.svg', '/d/', '/e/', '/f/']);
  expect(found(linksInValues('<a href="{{ "g/" | relURL }}" class="x">'))).toEqual(['1 value g/']);
});

it('linksInSource reads no Markdown in an HTML file', () => {
  const text = '<p>[a](/a/) `\n<a\n  href="/b/">b</a>` https://example.org/\n<a href="{{< ref "c" >}}">c</a>';
  expect(found(linksInSource(text, 'content/page.html'))).toEqual(['3 link /b/', '4 ref c']);
});
