import { defineModule, loose, reactionsShape, z } from "topspin/module";
import {
  announce,
  fetchTree,
  type Tree,
  type TreeConfig,
  treeOf,
} from "../../islands/tree/nodes.ts";

const schema = loose.object({
  dataURL: loose.name.optional().describe("The address of the data. Default: the resource."),
  treeArray: loose.name.default("children").describe("The field that holds a node's children."),
  idField: loose.name.default("id").describe("The field that names a node."),
  labelField: loose.name.default("label").describe("The field to show."),
  titleField: loose.name.optional().describe("A field of the root, to show above the tree."),
  maxDeepth: loose.number(z.int().min(1).max(50)).default(3).describe("The levels to show."),
  pollDataSec: loose.number(z.number().min(0).max(86_400)).optional()
    .describe("Seconds between reloads."),
  update: reactionsShape.update.describe("Views to load with `<idField>=<id>` of the chosen node."),
}, { maxDepth: "maxDeepth" });

/** Nested data, of which the visitor chooses one node for other views to show. */
export default defineModule<TreeConfig, Tree>({
  schema,
  definition: "pongTree",
  async load(view) {
    const { config, inbox, params, state } = view;
    const tree = inbox.setData
      ? treeOf(inbox.setData.data, config)
      : await fetchTree(view, config, { ...params, ...inbox.update?.params });
    if (state.chosen) announce(view, config, tree, state.chosen);
    return tree;
  },
});
