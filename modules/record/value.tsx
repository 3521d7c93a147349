import Check from "lucide/dist/esm/icons/check.mjs";
import Paperclip from "lucide/dist/esm/icons/paperclip.mjs";
import type { ComponentChild, VNode } from "preact";
import {
  asText,
  Icon,
  isEmpty,
  isValues,
  own,
  safeURL,
  stringifyJson,
  useView,
  type View,
} from "topspin/island";
import { date, decimal, isTicked, momentOf, number, text } from "topspin/types";
import type { Field } from "./field_schema.ts";
import { Time } from "./time.tsx";

interface ValueProps {
  field: Field;
  value: unknown;
  /** What the records that a reference names are called. */
  titles?: unknown;
}

/** One value of a record, for reading. */
export function Value({ field, value, titles }: ValueProps): VNode {
  const view = useView();
  if (isEmpty(value)) return <span class="muted">–</span>;
  const isList = Array.isArray(value) && ["select", "reference"].includes(field.cellType);
  if (!isList) return <>{shown(view, field, value, titles)}</>;
  return (
    <span class="record-items">
      {value.map((item, index) => (
        <span key={index}>{shown(view, field, item, [titles].flat()[index])}</span>
      ))}
    </span>
  );
}

function shown(view: View, field: Field, value: unknown, title: unknown): ComponentChild {
  const { cellType, digits, currency, recordURL } = field;
  const format = { lang: view.page.info.lang, digits, currency };
  const plain = isValues(value) ? stringifyJson(value, 2) : text.show(value);
  switch (cellType) {
    case "number":
      return number.show(value, format);
    case "decimal":
      return decimal.show(value, format);
    case "date":
    case "datetime":
      return momentOf(value)?.kind === "instant"
        ? <Time value={value} />
        : date.show(value, format);
    case "checkbox":
      return isTicked(value)
        ? (
          <span class="record-yes">
            <Icon of={Check} /> {view.t("Yes")}
          </span>
        )
        : view.t("No");
    case "select":
      return choice(view, field, plain);
    case "reference": {
      // Without a title it is not the visitor's to open.
      const page = recordURL && !isEmpty(title) && view.url(recordURL, { key: value });
      return linked(asText(title) || plain, page || undefined);
    }
    case "email":
      return linked(
        plain,
        `mailto:${encodeURIComponent(plain.toWellFormed()).replace("%40", "@")}`,
      );
    case "tel":
      return linked(plain, `tel:${plain.replace(/[^\d+]/g, "")}`);
    case "url":
      return linked(plain, /^https?:\/\//i.test(plain) ? plain : undefined);
    case "file":
    case "image":
      return file(field, value);
    default:
      return plain;
  }
}

function choice(view: View, { options, badge }: Field, value: string): ComponentChild {
  const chosen = options.find((known) => (known.value ?? known.option) === value);
  const words = chosen ? view.t(chosen.option) : value;
  return badge ? <span class={`badge ${own(badge, value) ?? "gray"}`}>{words}</span> : words;
}

function file({ cellType }: Field, value: unknown): ComponentChild {
  const { name, url } = isValues(value)
    ? value
    : { name: asText(value).split("/").at(-1), url: value };
  const address = safeURL(url);
  const content = cellType === "image" && address
    ? <img class="record-picture" src={address} alt={asText(name)} />
    : (
      <>
        <Icon of={Paperclip} /> {asText(name)}
      </>
    );
  return linked(content, address);
}

function linked(content: ComponentChild, url: string | undefined): ComponentChild {
  return safeURL(url) ? <a href={url}>{content}</a> : content;
}
