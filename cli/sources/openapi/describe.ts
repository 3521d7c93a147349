// One resource as the content of its `resource.json`.

import { asText } from "../../../core/data/json.ts";
import type { Values } from "../../../core/data/values.ts";
import { labelFor } from "../../../core/store/field.ts";
import type { Remarks } from "../source.ts";
import { Addresses } from "./addresses.ts";
import { recordIn, rowsIn } from "./envelope.ts";
import { fieldOf, type FoundField, propertiesOf } from "./fields.ts";
import { listOptions } from "./list.ts";
import { loosely, wordsOf } from "./names.ts";
import { nameOf, type Operation } from "./operation.ts";
import { buttonsOf } from "./buttons.ts";
import { keyOf, parentFieldOf, type Relations } from "./relations.ts";
import type { Resource } from "./resources.ts";
import type { Shape } from "./shape.ts";

/** `mount` is the upstream's path, from the site's base. */
export function describe(
  resource: Resource,
  relations: Relations,
  mount: string,
  remarks: Remarks,
): Values {
  const { name, noun, list, read } = resource;
  const key = keyOf(resource);
  const [create, change] = [resource.create, resource.change].map((write) => {
    const wrapper = recordIn(write?.body, noun)?.path;
    if (!wrapper || resource.record?.at(wrapper)) return write;
    remarks.leftOut.push(`${nameOf(write!)}: wraps the record in "${wrapper}"`);
  });
  const parents = resource.parents.map((_, index) => parentFieldOf(resource, index));
  const fields = withParents(
    fieldsOf({ ...resource, create, change }, resource, relations, remarks),
    resource,
    parents,
    remarks,
  );
  const addresses = new Addresses(mount, [...parents, key], remarks);
  const write = (operation: Operation | undefined, usual: string) =>
    operation && addresses.endpoint(operation, {
      method: operation.method === usual ? undefined : operation.method,
      dataEncoding: operation.isFormBody ? "GETstyle" : undefined,
      dataDocSubPath: usual === "DELETE" ? undefined : recordIn(operation.reply, noun)?.path,
    });
  if (!fields.some(({ id }) => id === key)) {
    remarks.guessed.push(`${name}: each record has its key in "${key}"`);
  }
  const operations = buttonsOf(resource, addresses, remarks);
  return {
    key: key === "id" ? undefined : key,
    fields: fields.map(shortened),
    list: list &&
      addresses.endpoint(list, {
        dataDocSubPath: rowsIn(list.reply, noun)?.path,
        ...listOptions(list, fields),
      }),
    read: read && addresses.endpoint(read, { dataDocSubPath: recordIn(read.reply, noun)?.path }),
    create: write(create, "POST"),
    change: write(change, "PATCH"),
    delete: write(resource.delete, "DELETE"),
    operations: operations.length ? operations : undefined,
  };
}

function fieldsOf(
  { record, create, change }: Resource,
  resource: Resource,
  relations: Relations,
  { guessed }: Remarks,
): FoundField[] {
  const keyIn = (shape: Shape) => {
    const owner = relations.ownerOf(shape);
    return owner && keyOf(owner);
  };
  const [shown, created, changed] = [record, create?.body, change?.body].map((shape) =>
    propertiesOf(shape, keyIn)
  );
  const key = keyOf(resource);
  const ids = [...new Set([...shown.keys(), ...created.keys(), ...changed.keys()])];
  // What is sent as `owner` may come back as `owner.name`, and a record cannot have both.
  return ids.filter((id) => !ids.some((outer) => id.startsWith(`${outer}.`))).flatMap((id) => {
    const sent = created.get(id) ?? changed.get(id);
    const { shape } = sent ?? shown.get(id)!;
    const isReadOnly = sent
      ? sent.isReadOnly || (id === key && !created.has(id))
      : Boolean(create || change);
    const isWriteOnly = shape.keywords.writeOnly === true || shape.keywords.format === "password" ||
      /^password$/i.test(id) ||
      (record && !shown.has(id));
    // Such rows have a table of their own.
    if (!(sent && !isReadOnly) && shape.type === "array" && relations.ownerOf(shape.items)) {
      return [];
    }
    const field = fieldOf(id, { shape, isRequired: !isReadOnly && Boolean(sent?.isRequired) });
    const access = {
      readOnly: isReadOnly || undefined,
      writeOnly: (isWriteOnly && !isReadOnly) || undefined,
    };
    const target = id === key ? undefined : relations.targetOf(resource, id, shape);
    if (!target) {
      return { ...field, ...id === key && !shape.isScalar && { type: undefined }, ...access };
    }
    if (!shape.isRecord) guessed.push(`${resource.name}: "${id}" refers to ${target.name}`);
    const multiple = shape.type === "array" || undefined;
    return {
      id,
      label: referenceLabel(id),
      to: target.name,
      multiple,
      required: field.required,
      ...access,
    };
  });
}

/** Each parent is a field, also where the records do not repeat it. */
function withParents(
  fields: FoundField[],
  resource: Resource,
  ids: string[],
  { guessed }: Remarks,
): FoundField[] {
  const parents = ids.map((id, index) => {
    const to = resource.parents[index]?.name;
    if (!to) {
      guessed.push(
        `${resource.name}: no list tells its "${id}", so open it as ?layout=${resource.name}&${id}=…`,
      );
    }
    return { id, label: to && referenceLabel(id), to };
  });
  return [...fields.filter(({ id }) => !ids.includes(id)), ...parents];
}

function referenceLabel(id: string): string | undefined {
  const words = [...new Set(wordsOf(id))];
  const isKey = words.length > 1 && /^(ids?|pk|uuid|name)$/.test(words.at(-1)!);
  return isKey
    ? labelFor(words.slice(0, -1).join(" ") + (words.at(-1) === "ids" ? "s" : ""))
    : undefined;
}

/** A text field with nothing more to say is its name. A hint that repeats the name is dropped. */
function shortened({ descr, ...field }: FoundField): Values | string {
  const isTelling = descr && !field.readOnly && loosely(asText(descr)) !== loosely(field.id);
  const told = Object.entries({ ...field, descr: isTelling ? descr : undefined }).filter((
    [, value],
  ) => value !== undefined);
  return told.length === 1 ? field.id : Object.fromEntries(told);
}
