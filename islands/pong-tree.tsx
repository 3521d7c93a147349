import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import {
  asText,
  messageOf,
  Text,
  useSetData,
  useUpdate,
  useView,
  type Values,
  type ViewProps,
} from "topspin/island";
import { usePolling } from "./polling/use_polling.ts";
import {
  announce,
  fetchTree,
  pathTo,
  type Tree,
  type TreeConfig,
  type TreeNode,
  treeOf,
} from "./tree/nodes.ts";

interface Memory {
  /** The choice that other views were last told of. */
  chosen?: string;
  /** The parameters of the latest update. */
  updated?: Values;
  /** Counts the loads. Only the latest is shown. */
  turn: number;
  underWay: number;
}

export default function TreeView({ config, params, data }: ViewProps<TreeConfig, Tree>): VNode {
  const view = useView();
  const tree = useSignal(data);
  const problem = useSignal("");
  const { chosen } = view.state;
  const memory = useRef<Memory>({ chosen, turn: 0, underWay: 0 }).current;

  async function reload(updated = memory.updated): Promise<void> {
    const turn = ++memory.turn;
    memory.updated = updated;
    memory.underWay++;
    try {
      const loaded = await fetchTree(view, config, { ...params, ...updated });
      if (turn === memory.turn) [tree.value, problem.value] = [loaded, ""];
    } catch (error) {
      if (turn === memory.turn) problem.value = messageOf(error);
    }
    memory.underWay--;
  }

  useUpdate((updated) => reload(updated));
  useSetData((given) => {
    memory.turn++;
    tree.value = treeOf(given, config);
  });
  usePolling((config.pollDataSec ?? 0) * 1000, () => memory.underWay || reload());
  // The URL holds the choice, so Back and Forward choose too. The server announced the first.
  useEffect(() => {
    if (chosen !== memory.chosen) announce(view, config, tree.value, chosen);
    memory.chosen = chosen;
  }, [chosen]);

  const { title, nodes } = tree.value;
  return (
    <>
      {problem.value && <p class="problem" role="alert">{problem}</p>}
      {title && <p class="tree-title">{view.t(title)}</p>}
      {nodes.length
        ? <Branches nodes={nodes} path={pathTo(nodes, chosen)} isTop />
        : <p class="empty">{view.t("Nothing to show")}</p>}
    </>
  );
}

interface BranchesProps {
  nodes: TreeNode[];
  /** The chosen node, behind its ancestors. */
  path: TreeNode[];
  isTop?: boolean;
}

function Branches({ nodes, path, isTop }: BranchesProps): VNode {
  return (
    <ul class="tree">
      {nodes.map((node, index) => (
        <Branch key={asText(node.id) || index} node={node} path={path} isTop={isTop} />
      ))}
    </ul>
  );
}

/** The link stands beside the `summary`, since a control inside another cannot be reached. */
function Branch({ node, path, isTop }: Omit<BranchesProps, "nodes"> & { node: TreeNode }): VNode {
  const view = useView();
  const startsOpen = useRef(isTop || path.includes(node)).current;
  const change = { chosen: asText(node.id) };
  const label = view.t(node.label);

  function choose(event: MouseEvent): void {
    if (!change.chosen || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    view.go(change);
  }

  return (
    <li>
      <a
        href={change.chosen ? view.link(change) : undefined}
        aria-current={node === path.at(-1) || undefined}
        onClick={choose}
      >
        <Text text={label} />
      </a>
      {node.children.length > 0 && (
        <details open={startsOpen}>
          <summary aria-label={label} />
          <Branches nodes={node.children} path={path} />
        </details>
      )}
    </li>
  );
}
