import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf, useView } from "topspin/island";
import type { Records } from "./records.ts";
import type { Matches, ReferenceSource } from "./source.ts";

const PAUSE_MILLISECONDS = 150;

export interface Found extends Matches {
  /** What these are the matches of. It lags behind what is typed. */
  query: string;
  problem?: string;
}

/** The latest matches while there is a `query`. A late reply never replaces a newer one. */
export function useSearch(source: ReferenceSource, query: string | undefined): Found | undefined {
  const view = useView();
  const [found, setFound] = useState<Found>();
  const records = useRef<Records | undefined>(undefined);
  useEffect(() => {
    if (query === undefined) {
      // The next search sees the records that were added meanwhile.
      records.current = undefined;
      return setFound(undefined);
    }
    const turn = new AbortController();
    const timer = setTimeout(async () => {
      const matches = await import("./records.ts")
        .then(({ Records }) =>
          (records.current ??= new Records(view, source)).matching(query, turn.signal)
        )
        .catch((error) => ({ choices: [], problem: messageOf(error) }));
      if (!turn.signal.aborted) setFound({ ...matches, query });
    }, query ? PAUSE_MILLISECONDS : 0);
    return () => {
      clearTimeout(timer);
      turn.abort();
    };
  }, [query, source.dataURL]);
  return query === undefined ? undefined : found;
}
