import { expect, it } from 'vitest';
import { scriptError } from './script-error.ts';

const faultsOf = (errors, lacksScript = false) =>
  scriptError.check.browser({ url: '/', visits: [{ errors, failed: [], lacksScript }] });
const NO_LIBRARY = 'ReferenceError: Chart is not defined';

it('quotes what a script threw', () => {
  expect(faultsOf([NO_LIBRARY])).toMatchObject([
    { message: 'A script threw an error.', excerpt: NO_LIBRARY },
  ]);
});

it('is only info when a library from another origin was kept from the page', () => {
  expect(faultsOf([NO_LIBRARY], true)).toMatchObject([{ severity: 'info' }]);
});

it('leaves alone a request that the review itself refused', () => {
  expect(faultsOf(['TypeError: Failed to fetch'])).toEqual([]);
});
