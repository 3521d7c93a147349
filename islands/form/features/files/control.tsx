import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Form } from "../../state/form.ts";
import type { ControlProps } from "../../types/feature.ts";
import { sizeText, storedFile } from "./uploads.ts";

/** The name of the checkbox that removes the file of the control `name`. */
export function removeName(name: string): string {
  return `${name}._remove`;
}

interface FileBoxProps extends ControlProps {
  form: Form;
  /** The file that is to replace the stored one. */
  upload?: File;
}

export function FileBox({ form, field, attributes, readOnly, upload }: FileBoxProps): VNode {
  const { view } = form;
  const { lang } = view.page.info;
  const input = useRef<HTMLInputElement>(null);
  const stored = storedFile(form.given(field));
  const isRemoved = stored && !form.texts(field).length;
  const preview = usePreview(field.type === "image" ? upload : undefined);
  const picture = field.type === "image" && (upload ? preview : stored?.url);
  const shown = upload ?? stored;
  const isEditable = !readOnly && !attributes.disabled;
  useLayoutEffect(() => {
    if (!upload && input.current) input.current.value = "";
  }, [upload]);

  function dropUpload(): void {
    form.edit({ [field.key]: form.typeOf(field).texts(field, form.given(field)) });
    input.current!.focus();
  }

  return (
    <span class="file-box">
      {shown && (
        <span class="file-shown">
          {picture && <img src={picture} alt="" />}
          <span class="file-name">
            {!upload && stored!.url
              ? <a href={stored!.url} target="_blank" rel="noopener">{shown.name || stored!.url}</a>
              : shown.name}
            {shown.size !== undefined && <small>{sizeText(shown.size, lang)}</small>}
          </span>
          {upload && <button type="button" onClick={dropUpload}>{view.t("Cancel")}</button>}
          {!upload && isEditable && !field.required && (
            <label class="tick">
              <input
                type="checkbox"
                name={removeName(attributes.name)}
                checked={isRemoved}
                aria-label={view.t("Remove {title}", { title: shown.name })}
              />
              {view.t("Remove")}
            </label>
          )}
        </span>
      )}
      <input
        {...attributes}
        ref={input}
        type="file"
        accept={field.accept}
        required={attributes.required && !stored}
        disabled={!isEditable}
        hidden={readOnly && Boolean(stored)}
      />
      {isEditable && field.maxBytes && (
        <small>{view.t("At most {size}", { size: sizeText(field.maxBytes, lang) })}</small>
      )}
    </span>
  );
}

/** As a `data:` address, since the page's security policy admits no `blob:`. */
function usePreview(file?: File): string | undefined {
  const [read, setRead] = useState<{ file: File; url: string }>();
  useLayoutEffect(() => {
    if (!file?.type.startsWith("image/")) return;
    const reader = new FileReader();
    reader.onload = () => setRead({ file, url: reader.result as string });
    reader.readAsDataURL(file);
    return () => reader.abort();
  }, [file]);
  return read?.file === file ? read?.url : undefined;
}
