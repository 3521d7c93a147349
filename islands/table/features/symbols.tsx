import type { IconNode } from "lucide";
import ArrowUp from "lucide/dist/esm/icons/arrow-up.mjs";
import Ban from "lucide/dist/esm/icons/ban.mjs";
import Check from "lucide/dist/esm/icons/check.mjs";
import CircleAlert from "lucide/dist/esm/icons/circle-exclamation-point.mjs";
import Clock from "lucide/dist/esm/icons/clock.mjs";
import Flag from "lucide/dist/esm/icons/flag.mjs";
import Heart from "lucide/dist/esm/icons/heart.mjs";
import Info from "lucide/dist/esm/icons/info.mjs";
import Lock from "lucide/dist/esm/icons/lock.mjs";
import Minus from "lucide/dist/esm/icons/minus.mjs";
import Plus from "lucide/dist/esm/icons/plus.mjs";
import Star from "lucide/dist/esm/icons/star.mjs";
import TriangleAlert from "lucide/dist/esm/icons/triangle-exclamation-point.mjs";
import X from "lucide/dist/esm/icons/x.mjs";
import type { ComponentChildren } from "preact";
import { asText, Icon, own, Text } from "topspin/island";
import type { CellProps, Feature } from "../components/feature.ts";
import { boxes } from "./boxes.tsx";

/** The jQuery UI names that a row may hold. Any other icon takes an entry in `options`. */
const ICONS: Record<string, IconNode> = {
  alert: TriangleAlert,
  cancel: Ban,
  check: Check,
  clock: Clock,
  close: X,
  flag: Flag,
  heart: Heart,
  info: Info,
  locked: Lock,
  minus: Minus,
  notice: CircleAlert,
  plus: Plus,
  star: Star,
};
const COMPASS = ["n", "ne", "e", "se", "s", "sw", "w", "nw"];

export default {
  cells: {
    label: { show: ({ column }) => <Text text={column.label} /> },
    icon: { show: (props, value) => icon(props, asText(value)) },
    rating: { show: (props, value) => rating(props, asText(value)) },
    div: { show: (props) => boxes(props, props.column.divs ?? []) },
  },
} satisfies Feature;

function icon(
  { column: { options = [], icons } }: CellProps,
  text: string,
): ComponentChildren {
  const index = options.findIndex(({ value }) => `${value}` === text);
  const word = text.replace(/^ui-icon-(circle-)?|thick$/g, "");
  const turn = COMPASS.indexOf(word.match(/^(?:arrow|triangle|car[ae]t).*-(\w+)$/)?.[1] ?? "");
  const shape = icons?.[index] ?? (turn < 0 ? own(ICONS, word) : ArrowUp);
  const name = options[index]?.option ?? word;
  if (!shape) return name;
  return (
    <span
      class="symbol"
      role="img"
      aria-label={name}
      title={name}
      style={turn > 0 ? { rotate: `${turn * 45}deg` } : undefined}
    >
      <Icon of={shape} />
    </span>
  );
}

function rating(
  { table, column: { ratingType } }: CellProps,
  text: string,
): ComponentChildren {
  const value = Number(text);
  if (!text.trim() || isNaN(value)) return text;
  const max = ratingType === "3star" || ratingType === "prio" ? 3 : 5;
  const name = table.view.t("{value} of {max}", { value, max });
  const style = { "--share": `${Math.min(Math.max(value / max, 0), 1) * 100}%`, "--count": max };
  return (
    <span
      class={`rating${ratingType === "prio" ? " prio" : ""}`}
      role="img"
      aria-label={name}
      title={name}
      style={style}
    />
  );
}
