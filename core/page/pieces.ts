/**
 * A page as a list of texts, cut so that most of them are the same from one request to the next and
 * need be encoded and compressed only once.
 */
export class Pieces {
  readonly #held: string[] = [];

  /** No data can know the nonce, so none can pass for a stand-in. */
  constructor(private readonly nonce: string) {}

  /** A stand-in for a long text, to render in its place. */
  hold(text: string): string {
    return `${this.nonce}#${this.#held.push(text) - 1}#`;
  }

  /** The rendered page with its held texts back in place, each a piece, as is each nonce. */
  cut(html: string): string[] {
    const [first, ...rest] = html.split(this.nonce);
    return [first].concat(rest.flatMap((text) => {
      const [standIn, index] = /^#(\d+)#/.exec(text) ?? [];
      return standIn ? [this.#held[Number(index)], text.slice(standIn.length)] : [this.nonce, text];
    }));
  }
}
