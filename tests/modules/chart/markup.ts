export const all = (html, pattern) => [...html.matchAll(pattern)].map((match) => match[1]);
export const numbersIn = (html) =>
  all(html, /<tr><th scope="row"[^>]*>(.*?)<\/td><\/tr>/g)
    .map((row) => row.replace(/(<[^>]*>)+/g, " | "));
export const axisIn = (html) => all(html, /<text x="-8"[^>]*>([^<]*)/g);
export const figuresIn = (html) => all(html, /<dd[^>]*>([^<]*)/g);
