import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.ts';

export default defineConfig({
  test: {
    projects,
    maxWorkers: '100%',
    globalSetup: 'packages/testkit/src/temporary-folder.ts',
    reporters: ['default', './scripts/test-reporter.ts'],
  },
});
