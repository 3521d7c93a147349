import Settings2 from "lucide/dist/esm/icons/settings-2.mjs";
import { Failure, withQuery } from "topspin/island";
import { defineModule, loose, type ServerView } from "topspin/module";
import {
  type ModalForm,
  type Property,
  refusalOf,
  save,
  typedInto,
} from "../../islands/modal-form/save.ts";

const metaSchema = loose.object({
  propertiesList: loose.list(loose.object({
    name: loose.name.describe("The name under which the value is sent."),
    label: loose.text.optional().describe("The field's label."),
    type: loose.name.optional().describe('"textarea", "password", or any other word for text.'),
    rows: loose.number().optional().describe("The height of a text area."),
    cols: loose.number().optional().describe("Not needed: fields are as wide as the dialog."),
  })).describe("The fields."),
});

/** A frame button that opens the settings which a resource describes at `modal/<name>/meta`. */
export default defineModule<unknown, ModalForm>({
  button: { icon: Settings2, label: "Settings" },
  load,
  async submit(view, fields) {
    const form = await load(view);
    try {
      await save(view, form, fields);
      return { outcome: "done" };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const typed = typedInto(form, fields);
      const properties = form.properties.map((property) =>
        property.kind === "password" ? property : { ...property, typed: typed[property.name] }
      );
      return { outcome: "failed", data: { ...form, properties, ...refusalOf(error) } };
    }
  },
});

async function load(view: ServerView): Promise<ModalForm> {
  const { dialect, owner, resourceURL } = view;
  if (!owner?.actionName) {
    throw new Error('Cannot use "modal-form": wanted it in "actions", with an "actionName"');
  }
  const path = `modal/${encodeURIComponent(owner.actionName)}`;
  const at = (rest: string) => dialect.join(resourceURL, path + rest);
  const { propertiesList } = await view.fetchChecked(at("/meta"), metaSchema);
  const properties = await Promise.all(
    propertiesList.map(async ({ name, label = name, type, rows }): Promise<Property> => ({
      name,
      label,
      rows,
      kind: type === "textarea" || type === "password" ? type : "text",
      value: type
        ? await currentValue(view, withQuery(at(""), dialect.encode({ prop: name })))
        : "",
    })),
  );
  return { url: at("/"), viewId: owner.id, properties };
}

/** Only "not found" counts as empty: saving a form that failed to load would wipe the value. */
async function currentValue(view: ServerView, url: string): Promise<string> {
  try {
    return (await view.fetch(url)).text.replace(/\r?\n$/, "");
  } catch (error) {
    if (error instanceof Failure && error.status === 404) return "";
    throw error;
  }
}
