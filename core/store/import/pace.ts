import { setTimeout as sleep } from "node:timers/promises";

/** Long work on the main thread. It pauses when `isDue`, so that other requests get their turn. */
export class Pace {
  #until = 0;

  constructor(private readonly workMilliseconds: number, private readonly restMilliseconds = 0) {}

  get isDue(): boolean {
    return performance.now() > this.#until;
  }

  async rest(): Promise<void> {
    await sleep(this.restMilliseconds);
    this.#until = performance.now() + this.workMilliseconds;
  }
}
