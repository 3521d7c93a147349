import {
  asText,
  isValues,
  type Reactions,
  valueAt,
  type Values,
  type View,
  withQuery,
} from "topspin/island";

/** The module's schema explains the keys. */
export interface TreeConfig extends Pick<Reactions, "update"> {
  dataURL?: string;
  treeArray: string;
  idField: string;
  labelField: string;
  titleField?: string;
  maxDeepth: number;
  pollDataSec?: number;
}

export interface TreeNode {
  id: unknown;
  label: string;
  children: TreeNode[];
}

export interface Tree {
  title: string;
  nodes: TreeNode[];
}

export async function fetchTree(
  view: View,
  config: TreeConfig,
  { get: _, ...params }: Values,
): Promise<Tree> {
  const url = config.dataURL ? view.url(config.dataURL) : view.resourceURL;
  if (!url) return treeOf([], config);
  const dialect = view.dialectOf(url);
  const query = dialect.encode({ ...params, get: dialect.forwarded(view.page.info.query) });
  return treeOf((await view.fetch(withQuery(url, query))).json(), config);
}

/** Only what is shown: the rest of the reply need not travel to the browser. */
export function treeOf(data: unknown, config: TreeConfig): Tree {
  const { treeArray, idField, labelField, titleField, maxDeepth } = config;
  const nodesIn = (list: unknown, depth: number): TreeNode[] =>
    depth > maxDeepth || !Array.isArray(list) ? [] : list.filter(isValues).map((item) => ({
      id: valueAt(item, idField),
      label: asText(valueAt(item, labelField) ?? valueAt(item, idField)),
      children: nodesIn(valueAt(item, treeArray), depth + 1),
    }));
  return {
    title: titleField ? asText(valueAt(data, titleField)) : "",
    nodes: nodesIn(Array.isArray(data) ? data : valueAt(data, treeArray), 1),
  };
}

/** Tells the `update` targets which node is chosen, or that none is. */
export function announce(view: View, config: TreeConfig, { nodes }: Tree, chosen?: string): void {
  const id = pathTo(nodes, chosen).at(-1)?.id ?? chosen;
  const params = id === undefined ? {} : { [config.idField]: id };
  const update = config.update?.map((target) => ({ params, ...target }));
  view.react({ update }, { pressed: id !== undefined }, params);
}

/** The chosen node, behind its ancestors. */
export function pathTo(nodes: TreeNode[], chosen?: string): TreeNode[] {
  for (const node of nodes) {
    if (asText(node.id) === chosen) return [node];
    const below = pathTo(node.children, chosen);
    if (below.length) return [node, ...below];
  }
  return [];
}
