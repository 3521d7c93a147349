import type { VNode } from "preact";
import { useView } from "topspin/island";
import { defineModule } from "topspin/module";
import { type Part, type Quote, quoteFor } from "./price.ts";

/** The demo's quote. It has no island: the server prices each `update` from the stored parts. */
export default defineModule<unknown, Quote | undefined>({
  async load(view) {
    const build = view.inbox.update?.params;
    return build && quoteFor(build, (await view.fetch(view.resourceURL)).json() as Part[]);
  },
  View: QuoteView,
});

function QuoteView({ data: quote }: { data?: Quote }): VNode {
  const view = useView();
  if (!quote) return <p class="empty">{view.t("Choose a blade to see the price.")}</p>;
  const euros = new Intl.NumberFormat(view.page.info.lang, { style: "currency", currency: "EUR" });
  const line = (label: string, amount: string, detail?: string): VNode => (
    <div key={detail ?? label}>
      <dt>{view.t(label)} {detail && <span class="muted">{view.t(detail)}</span>}</dt>
      <dd>{amount}</dd>
    </div>
  );
  return (
    <>
      <div class="bat-preview">
        <Bat colour={quote.colour} />
        <div>
          {Object.entries(quote.ratings).map(([quality, mark]) => (
            <label key={quality}>
              {view.t(quality)} <b>{mark}</b>
              <meter max={100} value={mark} />
            </label>
          ))}
        </div>
      </div>
      <dl>
        {quote.lines.map(({ label, detail, cents }) =>
          line(label, euros.format(cents / 100), detail)
        )}
        {quote.quantity > 1 && line("Number of bats", `× ${quote.quantity}`)}
        {quote.discountCents > 0 && line("Club discount", euros.format(-quote.discountCents / 100))}
        {line("Total", euros.format(quote.totalCents / 100))}
      </dl>
    </>
  );
}

function Bat({ colour }: { colour: string }): VNode {
  return (
    <svg viewBox="0 0 120 120" aria-hidden="true" data-colour={colour}>
      <g transform="rotate(35 60 60)">
        <path d="M46 70h28l-7 16 2 28q-9 4-18 0l2-28z" fill="#d9ae74" />
        <path d="M57 80h6v35h-6z" fill="#8a5a2b" />
        <path d="M39 73a36 39 0 1 1 42 0z" fill="currentColor" stroke="#23262f" stroke-width="2" />
      </g>
      <circle cx="101" cy="98" r="8" fill="#ff9f1c" />
    </svg>
  );
}
