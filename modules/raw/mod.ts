import { defineModule } from "topspin/module";
import { type Content, ContentView, loadContent } from "../html/mod.tsx";

/** HTML from the resource's own URL, whatever the dialect would add to it. */
export default defineModule<unknown, Content>({
  load: (view) => loadContent(view, view.resourceURL),
  View: ContentView,
});
