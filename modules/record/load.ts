import {
  asText,
  Failure,
  LIVE_HEADER,
  placeholdersIn,
  readRecord,
  type Values,
} from "topspin/island";
import { loose, type ServerView } from "topspin/module";

export const recordShape = {
  recordURL: loose.name.optional()
    .describe(
      "The record's address, with placeholders such as `${get.id}` or an update's `${id}`.",
    ),
  dataDocSubPath: loose.name.optional().describe("The dotted path of the record in the reply."),
};

/** An address with its placeholders filled; nothing while one of them is empty. */
export function completeURL(view: ServerView, template: string): string | undefined {
  const { params } = view.inbox.update ?? {};
  const lookup = view.lookup(params);
  const isFilled = (name: string) => !/^\s*\.{0,2}$/.test(asText(lookup(name)));
  return placeholdersIn(template).every(isFilled) ? view.url(template, params) : undefined;
}

export function noSuchRecord(): Failure {
  return new Failure("There is no such record", { status: 404 });
}

/** The record at an address that is complete. */
export async function fetchRecord(
  view: ServerView,
  url: string,
  path?: string,
): Promise<{ record: Values; liveURL?: string }> {
  const reply = await view.fetch(url).catch((error) => {
    // A service refuses a key of the wrong kind as a bad request.
    throw error instanceof Failure && [400, 404, 410, 422].includes(error.status ?? 0)
      ? noSuchRecord()
      : error;
  });
  const { record } = readRecord(reply, path);
  if (!record) throw noSuchRecord();
  return { record, liveURL: reply.headers.get(LIVE_HEADER) ?? undefined };
}
