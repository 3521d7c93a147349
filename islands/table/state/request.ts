import { type Values, type View, type WireRequest, withChanges, withQuery } from "topspin/island";

/** A request with `values` in its body, or for GET and DELETE with `query` in its URL. */
export function rowRequest(
  view: View,
  method: string,
  url: string,
  values: Values,
  query: Values = values,
): WireRequest {
  const { encode, request, table } = view.dialectOf(url);
  if (method === "GET" || method === "DELETE") {
    return { method, url: withQuery(url, encode(query)) };
  }
  const isDelPost = method === "DEL-POST";
  const body = table.nestsIds ? withChanges({}, values) : values;
  const sent = request(isDelPost ? "POST" : method, url, body);
  if (isDelPost) sent.headers = { ...sent.headers, "x-http-method-override": "DELETE" };
  return sent;
}
