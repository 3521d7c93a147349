// A site as it could be written for version 0.1.0. It must go on working as it stands.

export const RELEASED_SITE = {
  "site.json": { dialect: "json", language: "EN", limits: { pageSize: 100 } },
  "static/css-custom/custom.css": ":root { --radius: 4px }",
  "i18n/DE.json": { Club: "Verein" },
  "svc/news/index.html": "<p>New tables</p>",
  "svc/members/collection.json": {
    access: "public",
    seed: "seed.csv",
    fields: [
      { id: "name", required: true, unique: true },
      { id: "plan", options: ["Free", "Pro"], defaultVal: "Free" },
    ],
    filters: ["name", "plan"],
  },
  "svc/members/seed.csv": "name,plan\nAda,Pro\nBo,Free\nCy,Pro\n",
  "layouts/derived.json": {
    layout: {
      rows: [
        { rowId: "editor", type: "pong-form", resourceURL: "members" },
        { rowId: "list", type: "pong-table", resourceURL: "members" },
      ],
    },
  },
  "layouts/main.json": {
    layout: {
      title: "Club",
      header: { logoText: "Club", linkList: [{ text: "Start", url: "./" }] },
      rows: [
        { rowId: "news", title: "News", decor: "decor", resourceURL: "news" },
        { rowId: "tally", type: "tally", resourceURL: "members", moduleConfig: { plan: "Pro" } },
        {
          rowId: "booking",
          type: "pong-form",
          resourceURL: "members",
          moduleConfig: {
            formFields1: [{ id: "day", label: "Day" }],
            formFields2: [{ id: "note", label: "Note" }],
            actions: [
              { id: "book", actionName: "Book", actionURL: "svc/members" },
              { id: "terms", link: "Terms", linkURL: "terms.html" },
            ],
          },
        },
        {
          rowId: "t",
          type: "pong-table",
          resourceURL: "members",
          moduleConfig: {
            dataURL: "rows",
            rowId: "id",
            maxRows: 2,
            filter: { dataReqParamsSrc: "Form", dataReqParams: [{ id: "name", label: "Name" }] },
            cols: [
              { id: "name", label: "Name", cellType: "text" },
              { id: "pick", cellType: "selector" },
              { id: "drop", label: "Drop", cellType: "button", method: "DELETE" },
            ],
            actions: [{ id: "mail", actionName: "Mail", actionURL: "svc/mail" }],
          },
        },
        {
          rowId: "l",
          type: "pong-list",
          resourceURL: "members",
          moduleConfig: { dataURL: "rows", rowId: "id", divs: [{ id: "name", cellType: "text" }] },
        },
      ],
      footer: { copyrightText: "Open to all" },
    },
  },
  "modules/tally/tally.css": ".tally output { font-weight: 700 }",
  "modules/tally/mod.ts": `
    import { withQuery } from "topspin/island";
    import { defineModule, loose } from "topspin/module";

    export default defineModule({
      schema: loose.object({ plan: loose.text }),
      async load(view) {
        const query = view.dialect.encode({ plan: view.config.plan });
        const { data, headers, status } = await view.fetch(withQuery(view.resourceURL, query));
        return { first: data[0], total: headers.get("x-total-count"), status };
      },
      async submit(view, fields) {
        const member = { name: fields.get("name"), plan: view.config.plan };
        await view.fetch(view.dialect.request("POST", view.url("svc/members"), member));
        view.session.set("joined", member.name);
        view.update("t");
        return { outcome: "done" };
      },
    });`,
  "islands/tally.tsx": `
    import { asText, useSession, useSetData, useUpdate, useView, valueAt } from "topspin/island";

    export default function Tally({ id, config, data, params }) {
      const view = useView();
      useSession();
      useSetData(() => {});
      useUpdate(() => {});
      const members = ["fetch", "url", "loadOnServer", "update", "setData", "link", "go", "notify", "confirm"];
      return (
        <form method="post" action={view.postURL}>
          <output>
            {[id, config.plan, data.total, data.status, asText(valueAt(data.first, "name")),
              params.get.who, view.t("Club"), view.session.get("joined"),
              members.every((name) => typeof view[name] === "function")].join("|")}
          </output>
          <a href={view.link({ page: 2 })}>On</a>
        </form>
      );
    }`,
};
