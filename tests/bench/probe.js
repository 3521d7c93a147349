// Runs in every product's page before its own scripts, and holds the benchmark's definitions.
// Times are milliseconds from the start of the navigation.

(() => {
  const TOP_ROWS = "tbody > tr:nth-child(-n + 2)";
  const nextFrame = () => new Promise(requestAnimationFrame);
  const afterPaint = () =>
    scheduler.postTask(() => performance.now(), { priority: "user-blocking" });

  function isVisible(element) {
    const { top, height } = element.getBoundingClientRect();
    return height > 0 && top >= 0 && top < innerHeight &&
      element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  }

  /** When the first frame is done in which a row with this text is in view at a table's top. */
  async function rowVisible(text) {
    const isIt = (row) => row.textContent.includes(text) && isVisible(row);
    do await nextFrame(); while (![...document.querySelectorAll(TOP_ROWS)].some(isIt));
    return afterPaint();
  }

  /** Clicks, unless that would load a page. Says whether a script has taken the click. */
  function clickInPlace(control) {
    let wouldLoad = false;
    const guard = (event) => {
      wouldLoad = !event.defaultPrevented && Boolean(control.closest("a[href]") ?? control.form);
      if (wouldLoad) event.preventDefault();
    };
    addEventListener("click", guard);
    control.click();
    removeEventListener("click", guard);
    return !wouldLoad;
  }

  /** Clicks a column's heading on every frame until a script takes it, then waits for the row. */
  async function sort(field, selector, topRow) {
    const findControl = () =>
      [...document.querySelectorAll("th")]
        .find((th) => th.textContent.toLowerCase().includes(field) && isVisible(th))
        ?.querySelector(selector);
    const began = performance.now();
    while (!findControl() || !clickInPlace(findControl())) await nextFrame();
    return { began, ended: await rowVisible(topRow) };
  }

  /** Scrolls whatever holds the table to its end, until a row with this text is there. */
  async function scrollToEnd(text) {
    const lastRows = () => [...document.querySelectorAll("tbody > tr:nth-last-child(-n + 2)")];
    do {
      for (let box = lastRows().at(-1); box; box = box.parentElement) {
        box.scrollTop = box.scrollHeight;
      }
      await nextFrame();
    } while (!lastRows().some((row) => row.textContent.includes(text)));
  }

  /** Waits for three frames in a row that no script holds up. */
  async function idle() {
    for (let prompt = 0; prompt < 3;) {
      const began = performance.now();
      await nextFrame();
      prompt = performance.now() - began < 200 ? prompt + 1 : 0;
    }
  }

  globalThis.probe = { rowVisible, sort, scrollToEnd, idle, shift: 0 };
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) globalThis.probe.shift += value;
  }).observe({ type: "layout-shift" });
})();
