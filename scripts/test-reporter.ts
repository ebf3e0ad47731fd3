import type { Reporter, TestModule } from 'vitest/node';

/** Names what was skipped, and ends the run with a line that any CI can read. */
export default class TallyReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[], errors: readonly unknown[]): void {
    const tally = { passed: 0, failed: errors.length, skipped: 0, pending: 0 };
    for (const module of modules) {
      // A file that does not load has no tests to fail.
      tally.failed += module.errors().length;
      const tests = [...module.children.allTests()];
      for (const test of tests) tally[test.result().state]++;
      const skipped = tests.filter((test) => test.result().state === 'skipped');

      if (skipped.length > 0) console.log(`Skipped in ${module.relativeModuleId}:`);
      for (const { fullName } of skipped) console.log(`  ${fullName}`);
    }
    if (tally.skipped > 0)
      console.log(
        'Tests are skipped where what they need is absent: Chromium, hugo, a terminal from `script`, or the corpus.',
      );
    console.log(
      `${tally.passed} passed, ${tally.failed + tally.pending} failed${tally.skipped > 0 ? `, ${tally.skipped} skipped` : ''}`,
    );
  }
}
