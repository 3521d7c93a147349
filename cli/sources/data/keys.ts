import type { Remarks } from "../source.ts";
import { isPluralOf, subjectOf, wordsIn } from "./names.ts";
import { namesOf, type Plan } from "./plan.ts";

/** The store's limit for a text that is unique. */
const MAX_KEY_LENGTH = 500;

export async function chooseKey(plan: Plan, all: Plan[], remarks: Remarks): Promise<void> {
  const { declared } = plan.survey.table;
  if (!declared?.key.length) {
    for (const column of keyCandidates(plan, all)) {
      if (await canBeKey(plan, column)) return void (plan.key = column);
    }
  } else if (declared.key.length === 1 && await canBeKey(plan, declared.key[0])) {
    plan.key = declared.key[0];
  } else if (declared.key.length === 1) {
    remarks.leftOut.push(
      `${plan.name}: ${namesOf(plan, declared.key)} as the key, since a key is a whole number, a ` +
        "date or a short text, and never empty. Its values are kept, and the rows are numbered",
    );
  }
}

export async function chooseUniqueSets(plan: Plan, remarks: Remarks): Promise<void> {
  const { declared } = plan.survey.table;
  if (!declared) {
    // Rows that have no key and begin with two references link those, as an order's lines do.
    const isLink = plan.key === undefined &&
      [0, 1].every((column) => plan.references.some(({ columns }) => columns[0] === column));
    if (!isLink || !await areUnique(plan, [0, 1])) return;
    plan.unique.push([0, 1]);
    remarks.guessed.push(`${plan.name}: no two rows share ${namesOf(plan, [0, 1])}`);
    return;
  }
  for (const columns of [declared.key, ...declared.unique]) {
    const isKnown = [[], [plan.key], ...plan.unique].some((set) => set.join() === columns.join());
    if (isKnown) continue;
    if (await areUnique(plan, columns)) plan.unique.push(columns);
    else remarks.leftOut.push(`${plan.name}: the rule that ${namesOf(plan, columns)} is unique`);
  }
}

export async function canBeKey(plan: Plan, column: number): Promise<boolean> {
  const { empty, kinds, numbers, hasLineBreak } = plan.survey.profiles[column];
  const isFraction = kinds.has("number") && numbers.decimals > 0;
  const isReal = /real|floa|doub|dec/i.test(plan.survey.table.columns[column].sqlType ?? "");
  return !empty && !isFraction && !isReal && !hasLineBreak && !kinds.has("boolean") &&
    await areUnique(plan, [column]);
}

async function areUnique({ survey }: Plan, columns: number[]): Promise<boolean> {
  const isFit = columns.map((column) => survey.profiles[column]).every(({ kinds, longest }) =>
    !kinds.has("list") && !kinds.has("object") &&
    longest <= MAX_KEY_LENGTH / (kinds.has("bytes") ? 2 : 1)
  );
  return isFit && (await survey.distinct(columns)).isUnique;
}

/** `id`, then `orderID` among orders, then a first column with the name of a code. */
function keyCandidates({ survey: { table } }: Plan, all: Plan[]): number[] {
  const tableWords = wordsIn(table.name);
  const ranks = table.columns.map(({ name, path = [name] }, index) => {
    const [words, subject] = [wordsIn(name).join(""), subjectOf(name).join("")];
    if (path.length > 1) return 0;
    if (words === "id") return 3;
    // In `order_lines`, `order_id` is the order's, even if it never repeats.
    const isOwn = [tableWords.join(""), ...tableWords].some((own) =>
      isPluralOf(own, subject) && (own !== subject || tableWords.join("").endsWith(own))
    );
    const namesakes = all.map(({ survey }) => survey.table)
      .filter((other) => isPluralOf(wordsIn(other.name).join(""), subject));
    if (isOwn && subject !== words && (!namesakes.length || namesakes.includes(table))) return 2;
    return index === 0 && /^(key|code|sku|uuid|no|nr|number|isbn|slug)$/.test(words) ? 1 : 0;
  });
  return [3, 2, 1].flatMap((rank) => ranks.flatMap((own, index) => own === rank ? index : []));
}
