import { signal } from "@preact/signals";
import { Hub } from "../../../core/hub/hub.ts";
import { Session } from "../../../core/hub/session.ts";
import { View } from "../../../core/view/view.ts";
import { json } from "../../../core/wire/json/mod.ts";
import { Reply } from "../../../core/wire/reply.ts";
import { parseExactJson, stringifyJson } from "../../../core/data/json.ts";
import { loadFeatures } from "../../../islands/form/features/mod.ts";
import { Form } from "../../../islands/form/state/form.ts";
import { press } from "../../../islands/form/state/run.ts";
import { formSchema } from "../../../modules/pong-form/mod.ts";

/** A reply with this JSON; a text is taken for JSON that is written out already. */
export const replyOf = (body, status = 200, headers = {}) =>
  new Reply(
    status,
    new Headers({ "content-type": "application/json", ...headers }),
    typeof body === "string" ? body : stringifyJson(body),
  );

/** A form's state without a page around it. `serve(request)` stands for the service. */
export async function openModel(
  definition,
  serve,
  { query = {}, lang = "EN", agrees = true } = {},
) {
  const requests = [];
  const questions = [];
  const page = {
    info: { base: "", layout: "main", query, lang, dialects: [["", "json"]] },
    hub: new Hub(),
    search: signal(""),
    session: new Session({ read: () => "", write() {} }, ""),
    dialects: { json },
    send: async (request) => (requests.push(request), await serve({ method: "GET", ...request })),
    confirm: (question) => (questions.push(question), Promise.resolve(agrees)),
  };
  const config = formSchema.parse(definition);
  const features = await loadFeatures(["records", ...config.features]);
  const form = new Form(new View(page, "f", "/api"), config, features);
  const field = (name) => form.fields.find((field) => field.name === name);
  const receive = (message) =>
    form.use(features[0]).receive({ to: "f", ...message }, form.state.draft.edits);
  return {
    form,
    page,
    requests,
    questions,
    update: (params?, pressed = Boolean(params)) => receive({ kind: "update", params, pressed }),
    setData: (data, pressed = true) => receive({ kind: "setData", data, pressed }),
    type: (name, ...texts) => form.edit({ [field(name).key]: texts }),
    shown: (name) => form.texts(field(name)).join(),
    press: (id = "save") => press(form, config.actions.find((action) => action.id === id), []),
    lastBody: () => parseExactJson(requests.findLast(({ body }) => body).body),
  };
}

/** A form with a hidden key, these fields and a PUT button. */
export const editForm = (fields, action?, more?) => ({
  id: "id",
  formFields1: [{ id: "id", hidden: true }, ...fields],
  actions: [{ id: "save", actionName: "Save", method: "PUT", ...action }],
  ...more,
});
