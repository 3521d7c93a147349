// Prints "N passed, N failed" from JUnit reports. Deno lists each `describe` as a test beside the
// tests in it; only the innermost are counted here. A skipped test, or none at all, fails the run.

const report = Deno.args.map((file) => Deno.readTextFileSync(file)).join("");
const cases = [...report.matchAll(/<testcase name="([^"]*)"[^]*?(?:<\/testcase>|(?=<testcase))/g)]
  .map(([text, name]) => ({
    name,
    failed: /<(failure|error)/.test(text),
    skipped: text.includes("<skipped"),
  }));
const innermost = cases.filter(({ name }) =>
  !cases.some((other) => other.name.startsWith(`${name} &gt; `))
);

const failed = innermost.filter((test) => test.failed).length;
const skipped = innermost.filter((test) => test.skipped).length;
const passed = innermost.length - failed - skipped;
console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ""}`);
Deno.exitCode = passed && !skipped && !cases.some((test) => test.failed) ? 0 : 1;
