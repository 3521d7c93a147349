/**
 * A value that components can reach while the server renders, which it does without a pause. It
 * stands in for a context there: V8 puts a provider's closures into the old generation, where they
 * keep each page's whole tree alive until a full collection.
 */
export class Ambient<T> {
  value?: T;

  during<Result>(value: T, render: () => Result): Result {
    const outer = this.value;
    this.value = value;
    try {
      return render();
    } finally {
      this.value = outer;
    }
  }
}
