// The rows of the benchmark: the same on every run, and in no order but that of their ids.

export const FIELDS = ["name", "email", "phone", "company", "city"];
export const PAGE_ROWS = 25;

const words = (text) => text.split(" ");
const FIRST = words(
  "Bea Carl Dora Emil Fay Gus Hana Ivo Jude Kim Lena Milo Nora Omar Pia Rui Sara Tom",
);
const LAST = words(
  "Berg Costa Diaz Evans Fox Gray Holm Ito Jones Khan Lund Meyer Novak Ortiz Park",
);
const TRADES = words("Foods Labs Motors Media Steel Travel Textiles Energy");
const CITIES = words(
  "Bern Cork Delhi Essen Faro Ghent Hanoi Kyoto Lima Malmo Nice Oslo Porto Quito",
);

/** Values that every collation puts first. Each is planted in one row, far from the first page. */
const LEAST = { name: "Aaron Abbott", email: "aardvark@example.com" };

/** Texts by which a row is known on the screen: the first one unsorted, and sorted by each field. */
export const TOP_ROW = { unsorted: "first.row@example.com", ...LEAST };

export function people(count) {
  let state = 1;
  const random = (below) => (state = state * 48271 % 2147483647) % below;
  const pick = (list) => list[random(list.length)];
  const rows = Array.from({ length: count }, (_, index) => {
    const [first, last, number] = [pick(FIRST), pick(LAST), random(100_000)];
    return {
      id: index + 1,
      name: `${first} ${last} ${number}`,
      email: `${last}.${first}${number}@example.com`.toLowerCase(),
      phone: `555 ${1000 + random(9000)}`,
      company: `${pick(LAST)} ${pick(TRADES)}`,
      city: pick(CITIES),
    };
  });
  rows[0].email = TOP_ROW.unsorted;
  rows[Math.floor(count / 3)].name = LEAST.name;
  rows[Math.floor(count * 2 / 3)].email = LEAST.email;
  return rows;
}
