// Files and pictures. A request that carries a new one is a multipart form.

import { isValues, Unreadable } from "topspin/island";
import type { Form } from "../../state/form.ts";
import type { Field } from "../../types/config.ts";
import type { Feature, FieldType } from "../../types/feature.ts";
import { FileBox, removeName } from "./control.tsx";
import { isAccepted, multipart, sizeText, storedFile, Uploads } from "./uploads.ts";

export default function files(form: Form): Feature {
  const uploads = new Uploads();
  const uploadOf = (field: Field): File | undefined => uploads.get(form.texts(field)[0]);

  const type: FieldType = {
    texts: (_field, value) => storedFile(value) ? ["stored"] : [],
    /** A new file has no value until the service has stored it. */
    value({ maxBytes = Infinity, accept }, [token]) {
      const file = uploads.get(token);
      if (!file) return token ? undefined : null;
      if (accept && !isAccepted(file, accept)) {
        throw new Unreadable("Choose a file of the type {accept}", { accept });
      }
      if (file.size <= maxBytes) return undefined;
      const size = sizeText(maxBytes, form.view.page.info.lang);
      throw new Unreadable("Choose a file of at most {size}", { size });
    },
    show: (_field, value) => storedFile(value)?.name ?? "",
    wireTexts: () => [],
    posted(field, data) {
      const { name, control = name } = field;
      if (field.readonly || field.hidden) return undefined;
      const file = data.get(control);
      if (file instanceof File && file.name) return [uploads.tokenFor(file)];
      return data.has(removeName(control)) ? [] : type.texts(field, form.given(field));
    },
    Control: (props) => <FileBox form={form} upload={uploadOf(props.field)} {...props} />,
  };

  return {
    fieldTypes: { file: type, image: type },
    amend(submission) {
      const { action, answers, values } = submission;
      const own = answers.filter(({ field }) => form.typeOf(field) === type && !field.unsent);
      const chosen = own.flatMap(({ field, problem }): [string, File][] =>
        uploadOf(field) && !problem ? [[field.name, uploadOf(field)!]] : []
      );
      for (const { field, value, isChanged, problem } of own) {
        // To a service, the address that it gave for a file is no file. Left out, the file stays.
        const goesBack = !chosen.length && isValues(value) && action.method === "PUT" &&
          form.view.dialectOf(submission.url).form.sendsJson;
        if ((!isChanged || problem) && !goesBack) values.set(field.name, undefined);
      }
      const json = form.inputs.flatMap(({ type, name }) => type === "json" ? name : []);
      if (chosen.length) submission.encode = (body) => multipart(body, chosen, json);
    },
  };
}
