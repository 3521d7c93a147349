const QUIET_MILLISECONDS = 1000;
/** A terminal's line is redrawn; a log gets a new one each time, so it gets fewer. */
const PAUSE_MILLISECONDS = { terminal: 200, log: 2000 };

export interface Progress extends Disposable {
  show(text: string): void;
}

/** Tells on standard error how far long work is. Short work stays silent. */
export function startProgress(): Progress {
  const isTerminal = Deno.stderr.isTerminal();
  const write = (text: string) => Deno.stderr.writeSync(new TextEncoder().encode(text));
  let next = performance.now() + QUIET_MILLISECONDS;
  let isShown = false;
  return {
    show(text) {
      if (performance.now() < next) return;
      next = performance.now() + PAUSE_MILLISECONDS[isTerminal ? "terminal" : "log"];
      isShown = true;
      write(isTerminal ? `\r\x1b[K${text}` : `${text}\n`);
    },
    [Symbol.dispose]() {
      if (isShown && isTerminal) write("\r\x1b[K");
    },
  };
}

/** `1 row`, `2,155 rows` */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}
