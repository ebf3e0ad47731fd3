import { expect, it } from 'vitest';
import { overflow } from './overflow.ts';

const visit = (name, wide?) => ({ viewport: { name }, overflow: wide });

it('names the widths at which the page scrolls sideways, and the text that sticks out', () => {
  const visits = [visit('desktop'), visit('phone', { selector: 'table', excerpt: 'Depth' })];
  expect(overflow.check.browser({ url: '/', visits })).toMatchObject([
    { message: 'The page scrolls sideways at phone width.', excerpt: 'Depth' },
  ]);
});

it('leaves alone a page that fits', () => {
  expect(overflow.check.browser({ url: '/', visits: [visit('desktop'), visit('phone')] })).toEqual([]);
});
