/** A reply's text. A page comes without its style sheet, whose class names would satisfy any search. */
export async function pageText(reply) {
  return (await (await reply).text()).replace(/<style nonce="[^"]+">:root[^]*?<\/style>/, "");
}
