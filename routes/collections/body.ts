// A write's values, from JSON or from a form.

import { parseExactJson } from "../../core/data/json.ts";
import { isValues, type Values } from "../../core/data/values.ts";
import type { Definition } from "../../core/store/definition.ts";
import { kindOf } from "../../core/store/field.ts";
import { Refusal } from "../../core/store/refusal.ts";
import { flatten, type Row } from "../../core/store/row.ts";
import { Upload } from "../../core/store/upload.ts";
import { jsonFromText } from "../../core/store/value.ts";
import { SEEN_HEADER } from "../../core/wire/headers.ts";
import { readFormData } from "../form_data.ts";
import type { Call } from "./call.ts";

export async function readBody({ c, site, collection, visitor }: Call): Promise<Row> {
  const definition = collection.definitionFor(visitor);
  if (
    /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(
      c.req.header("content-type") ?? "",
    )
  ) {
    return formRow(
      await readFormData(c.req.raw).catch(refuseBrokenForm),
      definition,
      site.settings.limits.requestBytes,
    );
  }
  const text = await readJsonText(c.req);
  return text.trim() ? flatten(definition, parseObject(() => text, "the request")) : new Map();
}

export async function readJsonText(request: Call["c"]["req"]): Promise<string> {
  const type = request.header("content-type") ?? "";
  const text = /^multipart/i.test(type) ? type : await request.text();
  if (!text.trim() || /^application\/([\w.-]+\+)?json/i.test(type)) return text;
  throw new Refusal(415, "Cannot read the request: wanted JSON or a form as its Content-Type");
}

export function readSeen({ c, collection }: Call): Row | undefined {
  const header = c.req.header(SEEN_HEADER);
  if (header === undefined) return undefined;
  return flatten(
    collection.definition,
    parseObject(() => decodeURIComponent(header), `"${SEEN_HEADER}"`),
  );
}

/** Any other failure, such as a body over its limit, is for the portal to answer. */
function refuseBrokenForm(error: unknown): never {
  if (!(error instanceof TypeError)) throw error;
  throw new Refusal(400, "Cannot read the request: the form is incomplete, or has too many parts");
}

/** A form with files may be large, but its texts no larger than any other request. */
async function formRow(form: FormData, { fields }: Definition, textLimit: number): Promise<Row> {
  const lists = new Map<string, unknown[]>();
  let textLength = 0;
  for (const [written, value] of form) {
    textLength += written.length + (typeof value === "string" ? value.length : 0);
    if (textLength > textLimit) {
      throw new Refusal(
        413,
        `Cannot take this request: its texts are larger than ${textLimit} bytes`,
      );
    }
    // Some clients write `tags[]` for a list, and `address[city]` for a dotted id.
    const name = fields.some(({ id }) => id === written)
      ? written
      : written.replace(/\[\]$/, "").replace(/\[([^[\]]+)\]/g, ".$1");
    const field = fields.find(({ id }) => id === name);
    const isFile = field && kindOf(field) === "file";
    // An input in which no file was chosen.
    if (typeof value !== "string" && !value.size && !(isFile && value.name)) continue;
    if (typeof value !== "string" && !isFile) {
      throw new Refusal(
        415,
        `Cannot store a file in "${name.slice(0, 100)}": wanted a field of the type file or image`,
      );
    }
    if (!lists.has(name)) lists.set(name, []);
    lists.get(name)!.push(
      typeof value !== "string"
        ? new Upload(value.name, value.type, await value.bytes())
        : field?.type === "json"
        ? jsonFromText(value)
        : value,
    );
  }
  return new Map([...lists].map(([name, list]) => [name, valueOf(list)]));
}

/** A new file takes the place of the value that the form was loaded with. */
function valueOf(list: unknown[]): unknown {
  const uploads = list.filter((value) => value instanceof Upload);
  const values = uploads.length ? uploads : list;
  return values.length > 1 ? values : values[0];
}

function parseObject(readText: () => string, what: string): Values {
  const value = parseOrNothing(readText);
  if (isValues(value)) return value;
  throw new Refusal(400, `Cannot read ${what}: wanted a JSON object with values by field`);
}

export function parseOrNothing(readText: () => string): unknown {
  try {
    return parseExactJson(readText());
  } catch {
    return undefined;
  }
}
