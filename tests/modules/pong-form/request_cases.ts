// Each case is a form whose button "Go" is pressed after `type` (texts by label) and `tick`.
// `json` and `pong2` are the request in each dialect.

const NAME = { id: "name", label: "Name" };
const PASSWORD = { id: "pin", label: "PIN", type: "password" };
const box = (id, more) => ({ id, label: id, type: "checkbox", name: "kit", value: id, ...more });
const go = (more) => ({ id: "go", actionName: "Go", ...more });

export const definitionOf = ({ fields, action }) => ({
  formFields1: fields,
  actions: [go(action)],
});

export const REPLIES = {
  "/api/halls": [{ nr: 4, title: "North" }, { nr: 9, title: "South" }],
  "/api/kit": [{ nr: "a", title: "Net", usual: "true" }, { nr: "b", title: "Robot" }, {
    nr: "c",
    title: "Towel",
    usual: true,
  }],
};

export const CASES = {
  "posts to the view's resource by default": {
    fields: [NAME, { id: "town" }],
    type: { Name: "Ada & Bo ä" },
    json: 'POST /svc/club {"name":"Ada & Bo ä","town":""}',
    pong2: "POST /svc/club name=Ada+%26+Bo+%C3%A4&town=",
  },
  "puts the values of a GET in the query, without the password": {
    fields: [NAME, PASSWORD],
    action: { method: "GET", actionURL: "/api/find?all=1" },
    type: { Name: "a/b", PIN: "hush" },
    json: "GET /api/find?all=1&name=a%2Fb",
    pong2: "GET /api/find?all=1&name=a%2Fb",
  },
  "sends a DELETE, with a password only in a body": {
    fields: [NAME, PASSWORD],
    action: { method: "delete" },
    type: { Name: "Ada", PIN: "hush" },
    json: "DELETE /svc/club?name=Ada",
    pong2: "DELETE /svc/club name=Ada&pin=hush",
  },
  "sends a PUT as a form body when asked to": {
    fields: [NAME, { id: "note", label: "Note", rows: "3" }],
    action: { method: "PUT", dataEncoding: "GETstyle" },
    type: { Name: "x y&z", Note: "a\nb" },
    json: "PUT /svc/club name=x+y%26z&note=a%0Ab",
    pong2: "PUT /svc/club name=x+y%26z&note=a%0Ab",
    headers: { "content-type": "application/x-www-form-urlencoded; charset=UTF-8" },
  },
  "nests dotted ids, and keeps awkward ones as data": {
    fields: [
      { id: "hall.geo.lat", defaultVal: 5 },
      { id: "__proto__.x", defaultVal: "1" },
      { id: "constructor" },
      { id: "action" },
      { id: "first name" },
    ],
    action: { method: "PATCH", dataEncoding: "JSON" },
    json:
      'PATCH /svc/club {"hall":{"geo":{"lat":"5"}},"__proto__":{"x":"1"},"constructor":"","action":"","first name":""}',
    pong2: "PATCH /svc/club hall[geo][lat]=5&__proto__[x]=1&constructor=&action=&first+name=",
  },
  "sends hidden, read-only and disabled fields, and no notes": {
    fields: [
      { id: "a", hidden: "true", defaultVal: 'say "hi"' },
      { id: "b", hidden: true, value: 7, defaultVal: 8 },
      { id: "c", readonly: "true", default: "r", defaultVal: "no" },
      { id: "d", disabled: true, required: true, defaultVal: "off" },
      { id: "e", type: "checkbox", readonly: true, defaultVal: "true" },
      { id: "hint", type: "label", label: "A hint" },
      { type: "separator" },
    ],
    json: 'POST /svc/club {"a":"say \\"hi\\"","b":7,"c":"r","d":"off","e":true}',
    pong2: "POST /svc/club a=say+%22hi%22&b=7&c=r&d=off&e=e",
  },
  "sends numbers, dates, colours and secrets": {
    fields: [
      { id: "n", label: "N", type: "number" },
      { id: "big", label: "Big", type: "number" },
      { id: "none", type: "number" },
      { id: "day", label: "Day", type: "date" },
      { id: "tint", type: "color", defaultVal: "#0a0b0c" },
      { id: "key", type: "secret", value: "k" },
      { ...PASSWORD, defaultVal: "p" },
    ],
    type: { N: "3.10", Big: "9007199254740993", Day: "2020-02-03" },
    json:
      'POST /svc/club {"n":3.1,"big":9007199254740993,"none":null,"day":"2020-02-03","tint":"#0a0b0c","key":"k","pin":"p"}',
    pong2:
      "POST /svc/club n=3.10&big=9007199254740993&none=&day=2020-02-03&tint=%230a0b0c&key=k&pin=",
  },
  "gathers named checkboxes and radio buttons": {
    fields: [
      box("net", { defaultVal: "true" }),
      box("robot"),
      box("coach's"),
      box("spare", { name: "none" }),
      { id: "paid", label: "Paid", type: "checkbox", value: "yes" },
      { id: "late", type: "checkbox" },
      { id: "l", type: "radio", name: "hand", value: "left", checked: true },
      { id: "r", type: "radio", name: "hand", value: "right" },
      { id: "u", type: "radio", name: "unset", value: "u" },
    ],
    tick: ["coach's", "Paid", "right"],
    json:
      `POST /svc/club {"kit":["net","coach's"],"none":[],"paid":true,"late":false,"hand":"right"}`,
    pong2: "POST /svc/club kit=[%27net%27%2C%27coach%5C%27s%27]&none=[]&paid=yes&hand=right",
  },
  "sends a select's value, else its text": {
    fields: [
      { id: "a", type: "select", options: [{ option: "Off", disabled: true }, { option: "On" }] },
      {
        id: "b",
        type: "select",
        options: [{ value: "1", option: "A" }, { value: "2", option: "B", selected: true }],
      },
      { id: "c", type: "select", multiple: true, options: ["x", "y", "z"], defaultVal: ["x", "z"] },
      { id: "d", type: "select", multiple: true, options: ["x"] },
    ],
    json: 'POST /svc/club {"a":"On","b":"2","c":["x","z"],"d":[]}',
    pong2: "POST /svc/club a=On&b=2&c[]=x&c[]=z&d=",
  },
  "sends what is chosen among loaded options": {
    fields: [
      {
        id: "hall",
        type: "select",
        optionsResource: { resourceURL: "/api/halls", optionField: "title", optionValue: "nr" },
      },
      {
        id: "list",
        name: "kit",
        type: "checkboxList",
        resourceURL: "/api/kit",
        valueField: "nr",
        labelField: "title",
        defaultValField: "usual",
      },
    ],
    tick: ["Robot"],
    json: 'POST /svc/club {"hall":4,"kit":["a","b","c"]}',
    pong2: "POST /svc/club hall=4&kit=[%27a%27%2C%27b%27%2C%27c%27]",
  },
  "puts fields in headers": {
    fields: [
      { id: "X-Key", request: "header", defaultVal: "k1" },
      { id: "X-Club", request: "header+param", defaultVal: "Köln" },
      { id: "plain", request: "param", defaultVal: "p" },
    ],
    json: 'POST /svc/club {"X-Club":"Köln","plain":"p"}',
    pong2: "POST /svc/club X-Club=K%C3%B6ln&plain=p",
    headers: { "x-key": "k1", "x-club": "K\xc3\xb6ln" },
  },
  "signs in with basic authentication, in UTF-8": {
    fields: [{ ...NAME, basicAuth: "user" }, { ...PASSWORD, basicAuth: "password" }, { id: "x" }],
    type: { Name: "Jörg", PIN: "马:龙" },
    json: 'POST /svc/club {"x":""}',
    pong2: "POST /svc/club x=",
    headers: { authorization: "Basic SsO2cmc66amsOum+mQ==" },
  },
  "sends the credentials as values too with +field": {
    fields: [{ ...NAME, basicAuth: "user+field" }, { ...PASSWORD, basicAuth: "password+field" }],
    type: { Name: "a", PIN: "b" },
    json: 'POST /svc/club {"name":"a","pin":"b"}',
    pong2: "POST /svc/club name=a&pin=b",
    headers: { authorization: "Basic YTpi" },
  },
  "signs in with an empty password where there is no such field": {
    fields: [{ ...NAME, basicAuth: "user" }],
    type: { Name: "a" },
    json: "POST /svc/club {}",
    pong2: "POST /svc/club",
    headers: { authorization: "Basic YTo=" },
  },
  "fills templates with variables, which stay single values": {
    fields: [
      { ...NAME, request: "variable" },
      { id: "q", request: "substitute", defaultVal: '[{"name":{"$has":${name}}}]' },
      { id: "t", request: "substitute", defaultVal: "'pre-'+${name}" },
    ],
    type: { Name: '"}]' },
    json: 'POST /svc/club {"q":[{"name":{"$has":"\\"}]"}}],"t":"pre-\\"}]"}',
    pong2: "POST /svc/club q[0][name][%24has]=%22%7D]&t=pre-%22%7D]",
  },
  "escapes a placeholder for its place in the address": {
    fields: [{ ...NAME, request: "variable" }],
    action: { actionUrl: "/api/${name}/players?of=${name}&who=${get.who}" },
    type: { Name: "a/b&c" },
    json: "POST /api/a%2Fb%26c/players?of=a%2Fb%26c&who=a%20b {}",
    pong2: "POST /api/a%2Fb%26c/players?of=a%2Fb%26c&who=a%20b",
  },
  "neither checks nor sends a field that is not shown": {
    fields: [
      { id: "club", label: "Club", type: "checkbox" },
      { id: "vat", required: true, showIf: { club: false } },
      { id: "chained", defaultVal: "x", showIf: { vat: true } },
    ],
    tick: ["Club"],
    json: 'POST /svc/club {"club":true}',
    pong2: "POST /svc/club club=club",
  },
};

/** The last request as a line, with its brackets readable, and those headers that the case names. */
export function lastRequest({ requests }, { headers = {} }) {
  const { method, url, body, headers: sent } = requests.at(-1);
  const line = `${method} ${url} ${body}`.trim().replaceAll("%5B", "[").replaceAll("%5D", "]");
  return [line, Object.fromEntries(Object.keys(headers).map((name) => [name, sent[name]]))];
}
