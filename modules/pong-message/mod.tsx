import type { VNode } from "preact";
import { closes, Dialog, Failure, Html, useView, type ViewProps } from "topspin/island";
import { defineModule, loose, type ServerView, type z } from "topspin/module";

const schema = loose.object({
  resourceURL: loose.name.describe("Answers with the message, or with 204 if there is none."),
});

const pixels = loose.name.transform((size) => size.match(/^([\d.]+)(px)?$/)?.[1]).optional();

const messageSchema = loose.object({
  html: loose.text.optional().describe("The message, as allow-listed HTML."),
  title: loose.text.default("Message").describe("The dialog's title."),
  width: pixels.describe("The dialog's width in pixels."),
  height: pixels.describe("Not needed: the dialog is as high as its message."),
  buttonTxt: loose.text.default("OK").describe("The caption of the button that closes it."),
});

type Settings = z.output<typeof schema>;
type Message = z.output<typeof messageSchema>;

/** A dialog that greets the visitor whenever a service has something to say. */
export default defineModule<Settings, Message | undefined>({
  schema,
  readsParam: true,
  load: loadMessage,
  View: MessageDialog,
});

async function loadMessage(view: ServerView<Settings>): Promise<Message | undefined> {
  const reply = await view.fetch(view.url(view.config.resourceURL)).catch((error) => {
    if (!(error instanceof Failure && error.status === 404)) throw error;
  });
  if (!reply?.text.trim()) return undefined;
  const { data, error } = messageSchema.nullable().safeParse(reply.json());
  if (error) throw new Failure('Cannot show the message: wanted an object with the text "html"');
  return data ?? undefined;
}

function MessageDialog({ id, data }: ViewProps<Settings, Message | undefined>): VNode | null {
  const view = useView();
  if (!data?.html) return null;
  const dialogId = `${id}Dialog`;
  return (
    <Dialog id={dialogId} title={view.t(data.title)} width={data.width && `${data.width}px`} open>
      <Html as="div" class="dialog-body prose" html={view.t(data.html)} />
      <div class="dialog-actions">
        <button type="button" class="primary" autofocus {...closes(dialogId, true)}>
          {view.t(data.buttonTxt)}
        </button>
      </div>
    </Dialog>
  );
}
