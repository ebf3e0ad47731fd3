// Tests start bundles, Hugo and a browser as processes, on as few as two cores.
const shared = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

export default [
  {
    test: {
      ...shared,
      name: 'unit',
      include: ['{actions,packages}/*/src/**/*.test.ts', 'scripts/**/*.test.ts'],
    },
  },
  { test: { ...shared, name: 'system', include: ['tests/*.test.ts'] } },
  { test: { ...shared, name: 'corpus', include: ['tests/corpus/*.test.ts'] } },
];
