// The cells beyond text, numbers and buttons.

import type { ComponentChildren } from "preact";
import { asText, Text } from "topspin/island";
import { type CellProps, Editor, TEXT } from "../shared.ts";
import { divs } from "../divs.tsx";
import { Checkbox, Select } from "./choices.tsx";
import { DateCell } from "./date.tsx";
import { link } from "./links.tsx";
import { Picture } from "./picture.tsx";
import { icon, rating } from "./symbols.tsx";

export { linked } from "./links.tsx";

export function contentOf(props: CellProps, value: unknown): ComponentChildren {
  const { cellType, label, editable, divs: inner = [] } = props.column;
  const text = asText(value);
  switch (cellType) {
    case "date":
    case "datems":
      return <DateCell {...props} value={value} />;
    case "checkbox":
      return <Checkbox {...props} value={value} />;
    case "select":
      return <Select {...props} value={value} />;
    case "email":
      return editable
        ? <Editor {...props} notation={TEXT}>{text}</Editor>
        : text && (
          <a href={`mailto:${encodeURIComponent(text.toWellFormed()).replace("%40", "@")}`}>
            {text}
          </a>
        );
    case "label":
      return <Text text={label} />;
    case "link":
    case "linkLink":
      return link(props, value);
    case "img":
      return <Picture {...props} />;
    case "icon":
      return icon(props, text);
    case "rating":
      return rating(props, text);
    case "div":
      return divs(props, inner);
  }
}
