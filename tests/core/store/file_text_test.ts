import { Buffer } from "node:buffer";
import { fileText } from "../../../core/store/file_text.ts";
import { ImportError } from "../../../core/store/import_error.ts";
import { assertEquals, assertThrows, describe, it } from "../../support/std.ts";

const read = (bytes) => fileText("a.csv", Buffer.from(bytes, "latin1"));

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
    assertThrows(() => read(strayByte), ImportError, 'Found "Ã¼" in line 2');
    assertThrows(() => read(cyrillic), ImportError, "in line 3");
  });
});
