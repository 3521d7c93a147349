import { defineModule } from "topspin/module";

/** PoNG needs it to carry `sessionInfo` to the next page. Here a cookie does that on every site. */
export default defineModule({ View: () => null });
