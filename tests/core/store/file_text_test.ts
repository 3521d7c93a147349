import { Buffer } from "node:buffer";
import { ImportError } from "../../../core/store/import/error.ts";
import { FileText } from "../../../core/store/import/file_text.ts";
import { fileInMemory } from "../../../core/store/import/row_file.ts";
import { assertEquals, assertThrows, describe, it } from "../../support/std.ts";

const fileText = (name, bytes, encoding?) =>
  [...new FileText(fileInMemory(name, bytes), encoding).pieces()].join("");
const read = (bytes, encoding?) => fileText("a.csv", Buffer.from(bytes, "latin1"), encoding);

describe("The text of a file of rows", () => {
  it("may be Windows-1252, also where two of its bytes would pass for UTF-8", () => {
    assertEquals(read("\x84gro\xdf\x93, S\xc3O, caf\xe9\xa0\xbb"), "„groß“, SÃO, café\xa0»");
  });

  it("is kept as it is in sound UTF-8 and UTF-16, however it looks", () => {
    for (const encoding of ["utf8", "utf16le"]) {
      assertEquals(fileText("a.csv", Buffer.from("a Ã¼ äääää", encoding)), "a Ã¼ äääää");
    }
  });

  it("is refused by line rather than stored garbled", () => {
    const strayByte = "name\r\nM\xc3\xbcller\r\nCaf\xe9";
    const cyrillic = "name\nA\n\xcc\xee\xf1\xea\xe2\xe0";
    assertThrows(() => read(strayByte), ImportError, 'Found "MÃ¼ller" in line 2');
    assertThrows(() => read(cyrillic), ImportError, "in line 3");
  });

  it("is refused with the name of its likely encoding, which then settles it", () => {
    const cases = [
      ["macintosh", "K\x9aln, Andr\x8e", "Köln, André"],
      ["cp850", "J\x81rgen", "Jürgen"],
      ["windows-1250", "Dvo\xf8\xe1k", "Dvořák"],
      ["windows-1250", "Wa\xb3\xeasa", "Wałęsa"],
      ["windows-1254", "Y\xfdld\xfdz", "Yıldız"],
      ["windows-1251", "\xce\xeb\xe5\xe3", "Олег"],
      ["windows-1253", "\xc1\xe8\xde\xed\xe1", "Αθήνα"],
      ["shift_jis", "\x82\xb3\x82\xad\x82\xe7", "さくら"],
    ];
    for (const [encoding, bytes, text] of cases) {
      assertThrows(() => read(bytes), ImportError, `"${encoding}"`);
      assertEquals(read(bytes, encoding), text);
    }
  });

  it("is taken for Windows-1252 in any Western language", () => {
    const names =
      "Søren Ångström, João Gonçalves, Guðrún, Peña, l'élève à Noël, 5 m³, 20°C, Größe, ÉCOLE, ¿Qué?, £5";
    assertEquals(read(names), names);
  });

  it("keeps a letter whole that lies across two pieces, and counts lines through them", () => {
    const long = `a${"ü".repeat(70_000)}`;
    assertEquals(fileText("a.csv", Buffer.from(long)), long);
    assertThrows(() => read(`${"abc\n".repeat(30_000)}M\x9fller`), ImportError, "in line 30001");
    assertThrows(() => read("\xef\xbb\xbfa\nb\xe9"), ImportError, "line 2 that are not utf-8");
  });
});
