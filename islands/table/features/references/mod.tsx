import { useSignal } from "@preact/signals";
import { Pencil } from "lucide";
import { type ComponentChildren, Fragment, type VNode } from "preact";
import { useRef } from "preact/hooks";
import { Icon, isValues } from "topspin/island";
import { chosenKeys, withChosen } from "topspin/types";
import { Picker } from "../../../picker/picker.tsx";
import type { Choice } from "../../../picker/source.ts";
import type { CellProps, ControlProps, Feature } from "../../components/feature.ts";
import type { Column } from "../../config.ts";
import { mayEdit } from "../../state/access.ts";
import { linkTo } from "../addresses.ts";
import { controlName, useChoice } from "../values/choice.ts";
import { missingTitles, type Reference, referencesIn } from "./titles.ts";

export default {
  complete: missingTitles,
  cells: {
    reference: {
      show: (props) =>
        mayEdit(props.table, props.column)
          ? <ReferenceEditor {...props} />
          : links(props, referencesIn(props.column, props.row, props.table.page.value)),
      control: {
        Control,
        read: (column, keys, original) =>
          valueFor(column, keys.map((key) => typedLike(column, key, original)), original),
      },
    },
  },
} satisfies Feature;

function links({ table, column, row }: CellProps, references: Reference[]): ComponentChildren {
  return references.map(({ key, title, isHidden }, index) => {
    const url = !isHidden && linkTo(table.view, column.recordURL, { ...row, key });
    return (
      <Fragment key={key}>
        {index > 0 && ", "}
        {url ? <a href={url}>{title ?? key}</a> : title ?? key}
      </Fragment>
    );
  });
}

/** The chosen keys in the form of the value that they replace. */
function valueFor({ multiple, to }: Column, keys: unknown[], original: unknown): unknown {
  const isList = multiple || Array.isArray(original);
  const chosen = isList || isValues(original) ? withChosen(keys, original, to!.key) : keys;
  return isList ? chosen : chosen[0] ?? null;
}

/** A form has keys as texts, and most services want 7 where they sent 7. */
function typedLike({ to }: Column, key: string, original: unknown): unknown {
  const [sample] = [original].flat();
  const isText = typeof (isValues(sample) ? sample[to!.key] : sample) === "string";
  return !isText && /^(0|[1-9]\d{0,14})$/.test(key) ? Number(key) : key;
}

function ReferenceEditor(props: CellProps): VNode {
  const { table, column, row, index } = props;
  const [value, choose] = useChoice(props);
  const isOpen = useSignal(false);
  const opener = useRef<HTMLButtonElement>(null);
  /** They show until the service has been asked for the new titles. */
  const picked = useRef<Choice[]>([]);
  const keys = chosenKeys(value, column.to!.key);
  const known = [...referencesIn(column, row, table.page.value), ...picked.current];
  const references = keys.map((key): Reference =>
    known.find((other) => other.key === key && other.title) ??
      known.find((other) => other.key === key) ?? { key }
  );

  function show(opens: boolean): void {
    isOpen.value = opens;
    table.typing(opens);
  }

  function close(): void {
    show(false);
    opener.current!.focus();
  }

  function onChange(chosen: Choice[]): void {
    picked.current = chosen;
    const values = chosen.map(({ key, value }) =>
      value === key ? typedLike(column, key, row[column.id]) : value
    );
    choose(
      (original) => valueFor(column, values, original),
      chosen.map(({ title }) => title).join(", "),
    );
    if (!column.multiple && chosen.length) close();
  }

  return (
    <>
      <span class="titles">{links(props, references)}</span>
      <button
        type="button"
        ref={opener}
        class="icon-button table-tool"
        aria-label={table.view.t("Edit {label}", { label: controlName(props) })}
        onClick={() => show(true)}
      >
        <Icon of={Pencil} />
      </button>
      {isOpen.value && (
        <span
          class="picker-cell"
          onKeyDown={({ key }) => /^(Enter|Escape)$/.test(key) && setTimeout(close)}
          onFocusOut={({ currentTarget }) =>
            setTimeout(() => currentTarget.matches(":focus-within") || show(false))}
        >
          <Picker
            id={`${table.id}R${index}Pick${column.key}`}
            aria-label={controlName(props)}
            source={column.to!}
            keys={keys}
            offer={{
              choices: [],
              chosen: references.map(({ key, title }) => ({
                key,
                title: title ?? key,
                value: key,
              })),
            }}
            multiple={column.multiple}
            required={column.required}
            autofocus
            onChange={onChange}
          />
        </span>
      )}
    </>
  );
}

function Control({ table, column, attributes, texts, onChange }: ControlProps): VNode {
  return (
    <Picker
      {...attributes}
      source={column.to!}
      keys={texts}
      offer={table.data.offers?.[attributes.name]}
      multiple={column.multiple}
      onChange={(chosen) => onChange(chosen.map(({ key }) => key))}
    />
  );
}
