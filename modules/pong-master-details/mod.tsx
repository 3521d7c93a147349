import type { VNode } from "preact";
import {
  asText,
  readList,
  readRecord,
  useView,
  valueAt,
  type Values,
  type ViewProps,
} from "topspin/island";
import { defineModule, type ServerView } from "topspin/module";
import { StateForm } from "../../islands/table/features/state_form.tsx";
import { Fields, type Shown, toShow } from "../record/fields.tsx";
import { noSuchRecord } from "../record/load.ts";
import { type Config, schema } from "./schema.ts";

const MOST_HITS = 50;
const SEARCH = "find.";

interface Data {
  shown?: Shown;
  hits?: Values[];
}

/** PoNG's record with a lookup and its associations. It is a `record` whose key is in the URL. */
export default defineModule<Config, Data>({
  schema,
  definition: "pong-master-details",
  rows(view) {
    const { id: keyField, associations } = view.config;
    return associations.map(({ label, resourceURL, tableDef, listDef }, index) => {
      const id = `${view.id}Association${index}`;
      const definition = tableDef ?? listDef;
      if (definition) view.update(id, { [keyField]: keyOf(view) });
      const confURL = definition &&
        view.dialect.join(view.dialect.resourceURL(resourceURL), definition);
      const type = listDef && !tableDef ? "pong-list" : "pong-table";
      return { id, title: label, type, resourceURL, resourceParam: { confURL }, decor: "decor" };
    });
  },
  async load(view) {
    const { id: keyField, fields, searchFilter } = view.config;
    const ask = (values: Values) =>
      view.fetch(view.dialect.request("GET", view.resourceURL, values));
    const typed = searchFilter.searchFields.map(({ id }) => [id, view.state[SEARCH + id]]);
    const hits = typed.some(([, text]) => text !== undefined)
      ? readList(await ask(Object.fromEntries(typed))).rows.slice(0, MOST_HITS)
      : undefined;
    const key = { [keyField]: keyOf(view) };
    if (!key[keyField]) return { hits };
    const { record } = readRecord(await ask(key), undefined, key);
    if (!record) throw noSuchRecord();
    return { hits, shown: await toShow(view, fields, record) };
  },
  View: MasterDetails,
});

function keyOf(view: ServerView): string {
  return view.state.key ?? asText(view.params.id);
}

function MasterDetails({ id, config, data }: ViewProps<Config, Data>): VNode {
  const view = useView();
  const { searchFields } = config.searchFilter;
  const noSearch = Object.fromEntries(searchFields.map((field) => [SEARCH + field.id, undefined]));
  return (
    <>
      {searchFields.length > 0 && (
        <StateForm
          class="lookup"
          link={view.link(noSearch)}
          aria-label={view.t(config.label ?? "Lookup")}
        >
          {searchFields.map((field) => (
            <label key={field.id}>
              {view.t(field.label ?? field.id)}
              <input name={`${id}.${SEARCH}${field.id}`} value={view.state[SEARCH + field.id]} />
            </label>
          ))}
          <button type="submit">{view.t("Lookup")}</button>
        </StateForm>
      )}
      {data.hits?.length === 0 && <p class="muted" role="status">{view.t("No record matches")}</p>}
      {Boolean(data.hits?.length) && (
        <ul class="lookup-hits">
          {data.hits!.map((hit, index) => {
            const key = asText(valueAt(hit, config.id));
            const words = searchFields.map((field) => asText(valueAt(hit, field.id))).filter(
              Boolean,
            );
            return (
              <li key={index}>
                <a href={view.link({ ...noSearch, key })}>{words.join(" · ") || key}</a>
              </li>
            );
          })}
        </ul>
      )}
      <Fields fields={config.fields} shown={data.shown} />
    </>
  );
}
