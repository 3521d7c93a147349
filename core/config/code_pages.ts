// A file that is not Unicode does not say its code page. It is taken for Windows-1252, unless that
// spells a word as no Western language does; then the likelier pages are named, but never chosen.

/** The accented letters of the Western languages. One word keeps to one of them. */
const WESTERN_ALPHABETS = [
  "àâæçéèêëîïôœùûüÿ",
  "äöüßé",
  "áéíóúñüàèòïç",
  "áàâãçéêíóôõúü",
  "àèéìòù",
  "æøåéäöüó",
  "äöõüšž",
  "áðéíóúýþæö",
  "ðíóúæø",
  "áéíóúýšžöüäô",
].map(alphabetOf);

/** What Windows-1252 makes of the letters of Czech, Polish, Hungarian, Romanian and Turkish. */
const MISREAD_ALPHABETS = ["áäèïéìíòóôøšúùýž", "æêñóœÿ", "áéíóöõúüû", "ãâîþ", "çðýöþüâî"].map(
  alphabetOf,
);

const ODD_SPELLING = new RegExp([
  // UTF-8's accents and punctuation, beside a stray byte.
  "[ÂÃ][\\xa0-\\xbf\\u0152-\\u2122]|â€",
  // A word of another script.
  "[\\xa1-\\xff]{5}|[‚ƒ][^a-zA-Z][‚ƒ]|(?<![a-zA-Z])[À-ÖØ-öø-ÿ]{3}(?![a-zA-Z])",
  "[\\x80-\\x9f]",
  // A capital or a sign where a small letter belongs.
  "[a-z][À-ÖØ-ÞŒŠŽŸ](?![A-Z])|[A-Z][ŸŽŠ][a-z]|[a-zA-Zà-ÿ][‚ƒ„†‡ˆ‰˜¡¢£¤¥¦§¨¬¯±³¸¹¼¾¿”][a-zà-ÿ]",
  "(?<![\\w])[£¥¯³¼¾][a-z]{3}|[a-z]{2}[‚ˆ‡]|iæ$|^È[a-z]{2}k|(?<![aeiouAEIOU])(?<=[a-zA-Z])š[^aeiouíé]",
].join("|"));

/** Turkish ı, ğ and ş come out as letters that only Icelandic has. */
const ICELANDIC = { only: /[ðþ]|ý\w/i, usual: /[áéíóúæ]/i };

const WORD = /[a-zA-Z\x80-\uffff]+/g;

/** Each with the letters that are frequent in its texts. */
const CODE_PAGES: [label: string, name: string, frequent: RegExp][] = [
  ["macintosh", "Mac Roman", /[äöüßéèêàçñáíóúåø]/g],
  ["cp850", "DOS Latin 1", /[äöüßéèêàçñáíóúåø]/g],
  ["windows-1250", "Central European", /[áéíýóúäöüčďěňřšťůžąćęłńśźżőűăşţ]/g],
  ["iso-8859-2", "Central European", /[áéíýóúäöüčďěňřšťůžąćęłńśźżőűăşţ]/g],
  ["windows-1254", "Turkish", /[çğışöü]/g],
  ["windows-1251", "Cyrillic", /[оеаинтсрвлкмдпу]/g],
  ["koi8-r", "Cyrillic", /[оеаинтсрвлкмдпу]/g],
  ["windows-1253", "Greek", /[αοιετσνηυρπκμλςάέίόή]/g],
  ["windows-1255", "Hebrew", /[יוהלארתבמשנם]/g],
  ["windows-1256", "Arabic", /[اليمونرتبةدع]/g],
  ["shift_jis", "Japanese", /[\u3040-\u30ff\u4e00-\u9fff]/g],
  ["gbk", "Chinese", /[\u4e00-\u9fff]/g],
  ["big5", "Chinese", /[\u4e00-\u9fff]/g],
  ["euc-kr", "Korean", /[\uac00-\ud7a3]/g],
];

/** Spreadsheets still offer this page of DOS, which the web's decoders lack. */
const CP850 = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
  "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0";

export type Decoder = Pick<TextDecoder, "decode">;

/** Throws a `RangeError` for a label that names no encoding. */
export function decoderFor(label: string, options?: TextDecoderOptions): Decoder {
  if (/^(cp|ibm)?-?850$/i.test(label)) {
    const letter = (byte: number) => byte < 128 ? String.fromCharCode(byte) : CP850[byte - 128];
    return {
      decode: (bytes = new Uint8Array()) => Array.from(bytes as Uint8Array, letter).join(""),
    };
  }
  const name = label.replace(/^mac[-_ ]?roman$/i, "macintosh").replace(
    /^cp(?=125\d$)/i,
    "windows-",
  );
  return new TextDecoder(name, options);
}

function alphabetOf(letters: string): RegExp {
  return new RegExp(`^[a-z${letters}]*$`);
}

/** The first word that shows `text`, read as Windows-1252, to be something else. */
export function oddWordIn(text: string): { word: string; index: number } | undefined {
  const isIn = (alphabets: RegExp[], part: string) => alphabets.some((one) => one.test(part));
  const isIcelandic = ICELANDIC.usual.test(text);
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!/[\x80-\uffff]/.test(word)) continue;
    const isMixed = word.toLowerCase().split(/[^a-zß-öø-ÿœšž]/)
      .some((part) => isIn(MISREAD_ALPHABETS, part) && !isIn(WESTERN_ALPHABETS, part));
    const isTurkish = !isIcelandic && ICELANDIC.only.test(word);
    if (isMixed || isTurkish || ODD_SPELLING.test(word)) return { word, index };
  }
}

/** The code pages in which `bytes` read best, each with the line at `index` as it would read. */
export function likelyCodePages(bytes: Uint8Array, index: number) {
  const start = Math.max(bytes.lastIndexOf(10, index), bytes.lastIndexOf(13, index)) + 1;
  const sample = bytes.subarray(start, index + 4000);
  return CODE_PAGES.map(([label, name, frequent]) => {
    const text = decoderFor(label).decode(sample);
    const words = text.match(WORD)?.filter((word) => /[\x80-\uffff]/.test(word)) ?? [];
    const sound = words.filter((word) =>
      !/\p{Ll}\p{Lu}|[a-z][\u0370-\uffff]+[a-z]|\ufffd/u.test(word)
    );
    const found = sound.join("").toLowerCase().match(frequent)?.length ?? 0;
    const share = found / words.join("").replace(/[a-z]/gi, "").length;
    // Nearly any two bytes make some ideograph, so these pages prove less by fitting.
    const score = text.length < sample.length ? share * 0.7 : share;
    return { label, name, word: words[0], score };
  }).filter(({ score }) => score > 0.5).sort((a, b) => b.score - a.score)
    .filter(({ word }, place, all) => all.findIndex((other) => other.word === word) === place)
    .filter(({ score }, _, [best]) => score > best.score - 0.2).slice(0, 3);
}
