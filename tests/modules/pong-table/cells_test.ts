import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../../support/std.ts";
import { columnIn, useTables } from "../../support/tables.ts";

describe("a cell", () => {
  const tableOf = useTables();

  /** The markup of the only row's cells, and their texts. */
  async function drawn(cols, row, { dialect, rowId, path } = {}) {
    const portal = await tableOf({ cols, rowId }, { rows: [{ id: 5, ...row }], dialect });
    const html = await portal.text(path);
    const texts = cols.flatMap((_, index) => columnIn(html, index));
    return { html: html.match(/<thead>.*<\/tbody>/s)[0].replaceAll("&amp;", "&"), texts };
  }

  it("shows numbers and dates in the page's language, or in the format given", async () => {
    const cols = [
      { id: "n", cellType: "number" },
      { id: "n", cellType: "number", digits: "2" },
      { id: "n", cellType: "number", currency: "EUR" },
      { id: "zero", cellType: "number" },
      { id: "day", cellType: "date" },
      { id: "s", cellType: "date", format: "ddd D MMMM YY [at] h:mm a" },
      { id: "ms", cellType: "datems", format: "DD.MM.YYYY" },
      { id: "list.1" },
    ];
    const row = {
      n: 1234.5,
      zero: 0,
      day: "2020-08-02",
      s: 1600000000,
      ms: 1600000000000,
      list: ["a", "b"],
    };
    assertEquals((await drawn(cols, row)).texts, [
      "1234.5",
      "1,234.50",
      "€1,234.50",
      "0",
      "Aug 2, 2020",
      "Sun 13 September 20 at 12:26 pm",
      "13.09.2020",
      "b",
    ]);
    const german = (await drawn(cols, row, { path: "/?lang=DE" })).texts;
    assertEquals([german[1], german[4]], ["1.234,50", "02.08.2020"]);
    assertEquals((await drawn([{ id: "s", cellType: "date" }], row, { dialect: "pong-2" })).texts, [
      "2020-09-13 12:26",
    ]);
  });

  it("adds the row's id to a link's URL, and in pong-2 to a link from the data", async () => {
    const cols = [
      { id: "more", label: "More", cellType: "linkLink", URL: "info.php?v=1", target: "_blank" },
      { id: "sheet", label: "Sheet", cellType: "linkLink" },
      { id: "none", label: "None", cellType: "link" },
    ];
    const row = { no: "x&y", sheet: "docs/a.pdf" };
    const json = await drawn(cols, row, { rowId: "no" });
    assertMatch(
      json.html,
      /href="\/info.php\?v=1&no=x%26y" target="_blank">More<.*href="\/docs\/a.pdf">Sheet</,
    );
    assertEquals(json.texts, ["More", "Sheet", ""]);
    assertMatch(
      (await drawn(cols, row, { rowId: "no", dialect: "pong-2" })).html,
      /a.pdf\?no=x%26y&id=x%26y"/,
    );
  });

  it("gets a title, a link, a large picture and a row class from columns that are not drawn", async () => {
    const { html, texts } = await drawn([
      { id: "name" },
      { id: "pic", cellType: "img" },
      { id: "note", label: "name", cellType: "tooltip" },
      { id: "url", label: "name", cellType: "textLink" },
      { id: "url", label: "pic", cellType: "linkFor" },
      { id: "big", cellType: "largeimg", forImg: "pic" },
      { id: "state", cellType: "cssClass" },
    ], { name: "Loop", note: "Fast", url: "/loop", pic: "s.png", big: "l.png", state: "late" });
    assertEquals(texts.length, 2);
    assertMatch(html, /class="tContentRow late".*title="Fast"><a href="\/loop">Loop<\/a>/);
    assertMatch(html, /src="\/s.png".*<dialog.*src="\/l.png".*class="link-for" href="\/loop"/);
  });

  it("draws badges, mail links, icons, ratings and icon-only buttons with names", async () => {
    const { html } = await drawn([
      { id: "name" },
      {
        id: "kind",
        cellType: "select",
        editable: false,
        options: [{ option: "Club", value: 2 }],
        badge: { 2: "green" },
      },
      { id: "mail", cellType: "email" },
      { id: "trend", cellType: "icon" },
      { id: "kind", cellType: "icon", options: [{ option: "Lorry", value: 2, icon: "truck" }] },
      { id: "kind", cellType: "rating", ratingType: "3star" },
      { id: "drop", label: "Delete", cellType: "button", method: "DELETE", iconOnly: true },
      { id: "no", label: "Hidden", cellType: "button" },
    ], {
      name: "Loop",
      kind: 2,
      mail: "a@b.example?bcc=c",
      trend: "ui-icon-arrowthick-1-se",
      no: false,
    });
    assertMatch(html, /class="cellkind badge green">Club</);
    assertMatch(html, /href="mailto:a@b.example%3Fbcc%3Dc"/);
    assertMatch(html, /rotate:135deg.*aria-label="Lorry"[^>]*><svg.*aria-label="2 of 3"/);
    assertMatch(html, /aria-label="Delete: Loop"><svg/);
    assertEquals(html.match(/<button/g).length, 1);
  });

  it("cannot be edited if it is the row's id, since the request would name another row", async () => {
    assertNotMatch((await drawn([{ id: "id", editable: true }], {})).html, /<button/);
  });

  it("follows the keys that switch a heading's link, a zoom or a look", async () => {
    const { html } = await drawn([
      { id: "name", sortable: "false" },
      { id: "pic", cellType: "img", nozoom: "true" },
      { id: "rank", cellType: "rating", ratingType: "prio", sortable: false },
      { id: "go", cellType: "button", primary: true },
    ], { name: "Loop", pic: "a.svg", rank: 2 });
    assertNotMatch(html, /<a |<dialog/);
    assertMatch(html, /<span [^>]*><img src="\/a.svg"/);
    assertMatch(html, /class="rating prio" role="img" aria-label="2 of 3"/);
    assertMatch(html, /class="pong-table-btn primary"/);
  });

  it("spaces a logarithmic graph by powers, and leaves out what has no logarithm", async () => {
    const layout = { yAxis: { axisType: "logarithmic", min: 0, labelCnt: 3 } };
    const { html } = await drawn([{ id: "g", cellType: "graph", layout }], {
      g: [{ data: [[0, 1], [1, 10], [2, 100], [3, 0]] }],
    });
    assertMatch(html, />1<.*>10<.*>100<.*points="34,66 114,36 194,6"/);
  });

  it("draws a pie and a graph to scale", async () => {
    const layout = { colors: { hits: "#5a5" }, yAxis: { min: "0", max: "auto", labelCnt: 3 } };
    const { html } = await drawn([{ id: "p", cellType: "pie", max: "100" }, {
      id: "g",
      cellType: "graph",
      layout,
    }], {
      p: [{ val: 20, color: "red", label: "S" }, { val: 30, color: "url(//x)", label: "M" }],
      g: [{ name: "hits", data: [[0, 0], [1, 10], [2, 5]] }],
    });
    assertMatch(
      html,
      /dasharray="20 100" stroke-dashoffset="0".*dasharray="30 100" stroke-dashoffset="-20"/,
    );
    assertMatch(html, />0<.*>5<.*>10<.*points="34,66 114,6 194,36" style="stroke:#5a5/);
    assertNotMatch(html, /url\(/);
  });

  it("is text, unless its column or pong-2 lets it be allow-listed HTML", async () => {
    const row = { a: "<b>x</b><script>1</script>", url: "https://a.example/?b&c" };
    const cols = [{ id: "a", label: "<i>A</i>" }, { id: "url" }];
    assertNotMatch((await drawn(cols, row)).html, /<b>|<i>|href="https/);
    assertMatch((await drawn([{ id: "a", html: true }], row)).html, /<b>x<\/b><\/span>/);
    assertMatch(
      (await drawn(cols, row, { dialect: "pong-2" })).html,
      /<i>A<\/i>.*<b>x<\/b><\/span>.*href="https:\/\/a.example\/\?b&c"/,
    );
  });
});
