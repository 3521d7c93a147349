import { ConfigError } from "../config/problem.ts";
import { Account, accountOf } from "../ui/account.tsx";
import { View } from "../view/view.ts";
import { Failure } from "../wire/failure.ts";
import { DeadEnd } from "./markup/dead_end.tsx";
import { Document, ProblemList } from "./markup/document.tsx";
import { detailsOf, renderIn } from "./render_view.tsx";
import type { Visit } from "./visit.ts";

/** The page that stands in for one whose layout is missing, forbidden or broken. */
export function renderError(visit: Visit, error: unknown): string {
  const view = new View(visit.page, "", "");
  const { development } = visit.page.info;
  const account = accountOf(visit.portal.site.settings.auth, visit.user);
  const isForVisitors = error instanceof Failure;
  const title = isForVisitors ? view.t(error.message) : view.t("This page cannot be shown");
  const details = error instanceof ConfigError
    ? <ProblemList problems={error.problems} />
    : <pre>{detailsOf(error)}</pre>;
  return "<!doctype html>" + renderIn(
    view,
    <Document visit={visit} title={title}>
      <main>
        <DeadEnd title={title} details={development && !isForVisitors && details}>
          {account && <Account {...account} />}
        </DeadEnd>
      </main>
    </Document>,
  );
}
