import easyform from "../../modules/pong-easyform/mod.ts";
import easytable from "../../modules/pong-easytable/mod.ts";
import { formSchema } from "../../modules/pong-form/mod.ts";
import { tableSchema } from "../../modules/pong-table/mod.ts";
import { layoutOf } from "../support/portal.ts";
import { requestLines, usePortal } from "../support/shared_portal.ts";
import { assertEquals, assertMatch, describe, it } from "../support/std.ts";

const asJson = (value) => JSON.parse(JSON.stringify(value));

describe("the one-line notations", () => {
  const portal = usePortal({
    "layouts/main.json": layoutOf([
      { type: "pong-easyform", resourceURL: "a" },
      { type: "pong-easytable", resourceURL: "a" },
    ]),
    "layouts/bad.json": layoutOf([
      { type: "pong-easyform", moduleConfig: { easyFormFields: ["c1|"] } },
      { type: "pong-easytable", moduleConfig: { easyCols: ["a", "|5%"] } },
    ]),
  }, {
    routes: (app) =>
      app.get("/svc/a/pong-easyform", (c) => c.json({ easyFormFields: ["c1|Nick~name"] }))
        .get("/svc/a/pong-table", (c) => c.json({ dataURL: "rows", easyCols: ["*Name=n"] }))
        .get("/svc/a/rows", (c) => c.json([{ n: "Rex" }])),
  });

  it("gives the form that the long notation gives", () => {
    const easyFormFields = [
      ...["id", "c2|Pass~Word", "c1|Email", "c1|Start~date", "c1|Birthday", "c1|separator"],
      ...["c1|Note|3rows", "c2|Mail|label", "c2|Send~Ads~~|checkbox_mails_ads", "Size|number"],
    ];
    const first = [
      { id: "id", type: "text", hidden: true },
      { id: "Email", label: "Email", type: "email" },
      { id: "Startdate", label: "Start date", type: "date" },
      { id: "Birthday", label: "Birthday", type: "date" },
      { id: "separator", label: "separator", type: "separator" },
      { id: "Note", label: "Note", type: "text", rows: 3 },
      { id: "Size", label: "Size", type: "number" },
    ];
    const second = [
      { id: "PassWord", label: "Pass Word", type: "password" },
      { id: "Mail", label: "Mail", type: "label" },
      { id: "SendAds", label: "Send Ads", type: "checkbox", name: "mails", value: "ads" },
    ];
    const actions = [{ id: "go", actionName: "Go" }];
    const fieldGroups = [{ columns: [{ formFields: first }, { formFields: second }] }];
    assertEquals(
      asJson(easyform.schema.parse({ easyFormFields, actions })),
      asJson(formSchema.parse({ fieldGroups, actions })),
    );
  });

  it("gives the table that the long notation gives", () => {
    const easyCols = [
      ...["*ID|5%", "Name=Name.0", "Page_linkForCol_1", "Picture", "Big_zooms_Picture"],
      ...["Ok_checkbox", "Rating", "first_name", "Made_date_editable", "Web~Site_link"],
    ];
    const cols = [
      { id: "ID", label: "ID", width: "5%" },
      { id: "Name.0", label: "Name" },
      { id: "Page", label: "Name.0", cellType: "linkFor" },
      { id: "Picture", label: "Picture", cellType: "img" },
      { id: "Big", label: "Big", cellType: "largeimg", forImg: "Picture" },
      { id: "Ok", label: "Ok", cellType: "checkbox" },
      { id: "Rating", label: "Rating", cellType: "rating", ratingType: "3star" },
      { id: "first_name", label: "first_name" },
      { id: "Made", label: "Made", cellType: "date", editable: true },
      { id: "WebSite", label: "Web Site", cellType: "link" },
    ];
    assertEquals(
      asJson(easytable.schema.parse({ easyCols, maxRows: "4" })),
      asJson(tableSchema.parse({ cols, rowId: "ID", maxRows: 4 })),
    );
  });

  it("loads its definition from where PoNG does", async () => {
    assertMatch(await portal.text(), /Nick name.*name="Nickname".*>Rex</s);
    assertEquals(requestLines(portal).sort(), [
      "GET /svc/a/pong-easyform",
      "GET /svc/a/pong-table",
      "GET /svc/a/rows",
    ]);
  });

  it("names a mistake in a written-out group by that group's own number", () => {
    const fieldGroups = [{ columns: [{ formFields: [{ label: "No id" }] }] }];
    const { error } = easyform.schema.safeParse({ easyFormFields: ["c1|Name"], fieldGroups });
    assertEquals(error.issues.map(({ path }) => path.join(".")), [
      "fieldGroups.0.columns.0.formFields.0",
    ]);
  });

  it("names the line that it cannot read", async () => {
    assertMatch(
      await portal.text("/?layout=bad"),
      /easyFormFields\[0\].*wanted a field.*easyCols\[1\].*wanted a column/s,
    );
  });
});
