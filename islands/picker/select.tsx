import type { VNode } from "preact";
import { useView } from "topspin/island";
import { type Offer, searchName } from "./offer.ts";
import type { ControlProps } from "./props.ts";

interface SelectProps extends ControlProps {
  name?: string;
  offer?: Offer;
}

/** The picker without script: a few choices, and a search that sends the form to get others. */
export function Select(
  { attributes, chosen, multiple, placeholder, name, offer }: SelectProps,
): VNode {
  const view = useView();
  const { disabled } = attributes;
  const others = offer?.choices.filter(({ key }) => !chosen.some((choice) => choice.key === key));
  return (
    <>
      {multiple && chosen.map(({ key, title }) => (
        <label key={key} class="picker-chip">
          <span>{title}</span>
          <input type="checkbox" name={name} value={key} disabled={disabled} defaultChecked />
        </label>
      ))}
      <select {...attributes} name={name}>
        <option value="">{placeholder}</option>
        {!multiple &&
          chosen.map(({ key, title }) => <option key={key} value={key} selected>{title}</option>)}
        {others?.map(({ key, title }) => <option key={key} value={key}>{title}</option>)}
      </select>
      {/* Hydration would turn the text of a noscript element into controls of the form. */}
      {!globalThis.document && offer && name && !disabled && (
        <noscript>
          {(offer.hasMore || offer.query) && (
            <span class="picker-search">
              <input
                type="search"
                name={searchName(name)}
                aria-label={view.t("Search for other choices")}
                placeholder={view.t("Search for other choices")}
              />
              <button type="submit" formnovalidate>{view.t("Search")}</button>
            </span>
          )}
          {offer.problem && <small class="error">{offer.problem}</small>}
          {offer.query && (
            <small>
              {offer.choices.length
                ? view.t("The list now offers matches for “{query}”", { ...offer })
                : view.t("Nothing matches “{query}”", { ...offer })}
            </small>
          )}
        </noscript>
      )}
    </>
  );
}
