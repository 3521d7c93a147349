import type { VNode } from "preact";
import { Icon, safeURL, useView, type Values, type ViewProps } from "topspin/island";
import { defineModule, iconNamed } from "topspin/module";
import { type Heading, loadHeading, named } from "./load.ts";
import { type Button, type Config, schema } from "./schema.ts";
import { submit } from "./submit.ts";

/** A page's heading, under its breadcrumb and beside its buttons. */
export default defineModule<Config, Heading>({
  schema,
  isSubject: true,
  load: loadHeading,
  submit,
  View: PageHeading,
});

function PageHeading({ config, data }: ViewProps<Config, Heading>): VNode {
  const view = useView();
  const { breadcrumb, descr, buttons } = config;
  const { title, record, news } = data;
  return (
    <>
      {breadcrumb.length > 0 && (
        <nav class="breadcrumb" aria-label={view.t("Breadcrumb")}>
          <ol>
            {breadcrumb.map(({ label, URL }) => (
              <li key={URL}>
                <a href={safeURL(view.url(URL, record))}>{view.t(label)}</a>
              </li>
            ))}
          </ol>
        </nav>
      )}
      <div class="heading-line">
        <h1>{title}</h1>
        {buttons.length > 0 && (
          <form method="post" action={view.postURL}>
            {buttons.map((button, index) => <Press key={index} button={button} record={record} />)}
          </form>
        )}
      </div>
      {descr && <p class="muted">{view.t(descr)}</p>}
      {news && (
        <form class={news.isProblem ? "problem" : "success"} method="post" action={view.postURL}>
          <p role={news.isProblem ? "alert" : "status"}>{news.text}</p>
          {news.undo && (
            <button type="submit" name="undo" value={news.undo}>{view.t("Undo")}</button>
          )}
        </form>
      )}
    </>
  );
}

function Press({ button, record }: { button: Button; record?: Values }): VNode {
  const view = useView();
  const { label, name, descr, method, URL, primary } = button;
  const icon = button.icon ? iconNamed(button.icon) : undefined;
  const look = {
    class: `button ${primary ? "primary" : method === "DELETE" ? "danger" : ""}`.trim(),
    title: descr && view.t(descr),
    children: [icon && <Icon key="icon" of={icon} />, named(view, label, name)],
  };
  return method
    ? <button type="submit" name="press" value={`${method} ${URL}`} {...look} />
    : <a href={safeURL(view.url(URL, record))} {...look} />;
}
