// The names of Deno's @std/testing and @std/assert on top of Node's modules, which need no JSR.
import assert_ from "node:assert/strict";

export {
  after as afterAll,
  afterEach,
  before as beforeAll,
  beforeEach,
  describe,
  it,
} from "node:test";

export const assert = assert_.ok;
export const assertEquals = assert_.deepEqual;
export const assertNotEquals = assert_.notDeepEqual;
export const assertStrictEquals = assert_.equal;
export const assertMatch = assert_.match;
export const assertNotMatch = assert_.doesNotMatch;

export function assertFalse(value, message?) {
  assert_.ok(!value, message ?? `Expected a falsy value, found ${value}`);
}

export function assertStringIncludes(actual, expected) {
  assert_.ok(actual.includes(expected), `Expected to find ${expected} in:\n${actual}`);
}

export function assertLess(actual, bound) {
  assert_.ok(actual < bound, `Expected ${actual} to be less than ${bound}`);
}

export function assertThrows(run, ErrorClass = Error, messagePart = "") {
  let thrown;
  assert_.throws(run, (error) => isExpected(thrown = error, ErrorClass, messagePart));
  return thrown;
}

export async function assertRejects(run, ErrorClass = Error, messagePart = "") {
  let thrown;
  await assert_.rejects(run, (error) => isExpected(thrown = error, ErrorClass, messagePart));
  return thrown;
}

function isExpected(error, ErrorClass, messagePart) {
  assert_.ok(error instanceof ErrorClass, `Expected a ${ErrorClass.name}, found ${error}`);
  assertStringIncludes(error.message, messagePart);
  return true;
}
