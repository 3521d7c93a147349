import { asText, type Values } from "topspin/island";

export interface Part {
  code: string;
  name: string;
  price: number;
  speed: number | null;
  spin: number | null;
  control: number | null;
}

export interface Quote {
  lines: { label: string; detail?: string; cents: number }[];
  quantity: number;
  discountCents: number;
  totalCents: number;
  /** From 0 to 100, by quality. */
  ratings: Record<string, number>;
  colour: string;
}

const CLUB_QUANTITY = 6;
const CLUB_DISCOUNT = 0.1;
const MAX_QUANTITY = 200;

/** The price of what the form holds; none until it names a blade. */
export function quoteFor(build: Values, parts: Part[]): Quote | undefined {
  const find = (code: unknown): Part | undefined => parts.find((part) => part.code === code);
  if (!find(build.blade)) return undefined;
  const chosen = [
    { part: find(build.blade), detail: "Blade" },
    { part: find(build.forehand), detail: "Forehand" },
    { part: find(build.backhand), detail: "Backhand" },
    ...[build.extras].flat().map((code) => ({ part: find(code), detail: undefined })),
  ].flatMap(({ part, detail }) => part ? { ...part, detail } : []);
  const lines = chosen.map(({ name, detail, price }) => ({
    label: name,
    detail,
    cents: Math.round(price * 100),
  }));
  const quantity = Math.min(Math.max(Math.trunc(Number(build.quantity)) || 1, 1), MAX_QUANTITY);
  const cents = quantity * lines.reduce((sum, line) => sum + line.cents, 0);
  const discountCents = quantity >= CLUB_QUANTITY ? Math.round(cents * CLUB_DISCOUNT) : 0;
  const mean = (quality: "speed" | "spin" | "control"): number => {
    const marks = chosen.flatMap((part) => part[quality] ?? []);
    return Math.round(marks.reduce((sum, mark) => sum + mark, 0) / (marks.length || 1));
  };
  return {
    lines,
    quantity,
    discountCents,
    totalCents: cents - discountCents,
    ratings: { Speed: mean("speed"), Spin: mean("spin"), Control: mean("control") },
    colour: asText(build.colour),
  };
}
