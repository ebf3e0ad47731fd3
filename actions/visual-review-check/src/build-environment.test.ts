import { expect, it } from 'vitest';
import { buildEnvironment } from './build-environment.ts';

const settings = (value) => ({
  GIT_CONFIG_COUNT: '1',
  GIT_CONFIG_KEY_0: 'http.extraheader',
  GIT_CONFIG_VALUE_0: value,
});

it("keeps git's settings, unless one holds the token: git would refuse to start with only the others", () => {
  expect(buildEnvironment(settings('x-team: docs'), 'ghs_secret', [])).toEqual(settings('x-team: docs'));
  expect(buildEnvironment(settings(`basic ${btoa('x-access-token:ghs_secret')}`), 'ghs_secret', [])).toEqual(
    {},
  );
});
