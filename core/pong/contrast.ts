/**
 * A sheet that was written for PoNG colours half of a pair, and Topspin the other half. This marks
 * what is then too faint, for guard.css to ink. It is written into the page as its own source, as
 * the page may have no client, and can use nothing from outside.
 */
export function keepReadable(): void {
  const pixel = document.createElement("canvas").getContext("2d", { willReadFrequently: true })!;
  const known = new Map<string, number>();

  /** Of these colours, painted over each other. */
  const luminance = (colours: string[]): number => {
    const key = colours.join();
    if (!known.has(key)) {
      for (const colour of ["#fff", ...colours]) {
        pixel.fillStyle = colour;
        pixel.fillRect(0, 0, 1, 1);
      }
      const [red, green, blue] = [...pixel.getImageData(0, 0, 1, 1).data]
        .map((byte) => byte <= 10 ? byte / 3295 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
      known.set(key, 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05);
    }
    return known.get(key)!;
  };

  /** The colours behind an element's text; none if a picture is among them. */
  const backdrop = (element: Element | null): string[] | undefined => {
    if (!element) return [];
    const { backgroundColor, backgroundImage } = getComputedStyle(element);
    if (backgroundImage.includes("url(") && !element.matches("select")) return undefined;
    if (backgroundColor.startsWith("rgb(")) return [backgroundColor];
    return backdrop(element.parentElement)?.concat(backgroundColor);
  };

  const check = (root: Element) => {
    for (const element of [root, ...root.querySelectorAll("*:not(svg *)")]) {
      const behind = backdrop(element);
      const { color } = getComputedStyle(element);
      if (!behind || color === "rgba(0, 0, 0, 0)") continue;
      const [ground, ink] = [luminance(behind), luminance([...behind, color])];
      const least = element.closest("header, footer, .view-bar, .tab-bar") ? 4.5 : 3;
      if (Math.max(ground / ink, ink / ground) >= least) continue;
      element.setAttribute("data-ink", ground > 0.229 ? "dark" : "light");
    }
  };

  const checkAll = () => {
    document.querySelectorAll("[data-ink]").forEach((inked) => inked.removeAttribute("data-ink"));
    check(document.body);
  };

  addEventListener("DOMContentLoaded", () => {
    const links = document.querySelectorAll<HTMLLinkElement>("link[rel=stylesheet]");
    const hasRules = ({ sheet }: HTMLLinkElement) => {
      try {
        return sheet?.cssRules.length;
      } catch {
        return false;
      }
    };
    if (![...links].some(hasRules)) return;
    checkAll();
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", checkAll);
    new MutationObserver((changes) => {
      for (const node of changes.flatMap(({ addedNodes }) => [...addedNodes])) {
        if (node instanceof Element && node.isConnected) check(node);
      }
    }).observe(document.body, { childList: true, subtree: true });
  });
}
