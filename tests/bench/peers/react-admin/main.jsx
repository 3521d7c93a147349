import {
  Admin,
  AppBar,
  CreateBase,
  DataTable,
  DeleteButton,
  fetchUtils,
  Layout,
  Link,
  ListContextProvider,
  Pagination,
  Resource,
  SaveButton,
  SimpleForm,
  TextInput,
  TitlePortal,
  Toolbar,
  useGetList,
  useList,
  useRecordContext,
  useRefresh,
  useUpdate,
} from "react-admin";
import { createRoot } from "react-dom/client";

const FIELDS = ["name", "email", "phone", "company", "city"];
const perPage = Number(new URLSearchParams(location.search).get("perPage"));

async function send(method, path, data) {
  const body = data && JSON.stringify(data);
  return {
    data: (await fetchUtils.fetchJson(`/api/people${path}`, { method, body })).json,
  };
}

const dataProvider = {
  getList: () => send("GET", "/rows").then(({ data }) => ({ data, total: data.length })),
  create: (_, { data }) => send("POST", "", data),
  update: (_, { id, data }) => send("POST", "/rows", { id, ...data }),
  delete: (_, { id }) => send("DELETE", `/rows?id=${id}`),
};

function NewPerson() {
  const refresh = useRefresh();
  return (
    <CreateBase redirect={false} mutationOptions={{ onSuccess: refresh }}>
      <SimpleForm
        direction="row"
        gap={1}
        toolbar={
          <Toolbar>
            <SaveButton label="Create" />
          </Toolbar>
        }
      >
        {FIELDS.map((source) => <TextInput key={source} source={source} />)}
      </SimpleForm>
    </CreateBase>
  );
}

/** The editable grid is in the paid edition. A plain input is the lightest thing in its place. */
function CityCell({ update }) {
  const { id, city } = useRecordContext();
  const save = ({ target: { value } }) =>
    value !== city && update("people", { id, data: { city: value } });
  return <input key={city} aria-label="City" defaultValue={city} onBlur={save} />;
}

/** The service neither sorts nor pages, which is the case that `useList` is for. */
function People() {
  const { data, isPending } = useGetList("people");
  const list = useList({ data, isPending, perPage });
  const [update] = useUpdate();
  return (
    <>
      <NewPerson />
      <ListContextProvider value={list}>
        <DataTable bulkActionButtons={false} rowClick={false}>
          {FIELDS.slice(0, -1).map((source) => <DataTable.Col key={source} source={source} />)}
          <DataTable.Col source="city">
            <CityCell update={update} />
          </DataTable.Col>
          <DataTable.Col>
            <DeleteButton redirect={false} />
          </DataTable.Col>
        </DataTable>
        <Pagination rowsPerPageOptions={[]} />
      </ListContextProvider>
    </>
  );
}

const Header = () => (
  <AppBar>
    <TitlePortal />
    <Link to="/people" color="inherit" sx={{ mx: 1 }}>People</Link>
    <Link to="/about" color="inherit" sx={{ mx: 1 }}>About</Link>
  </AppBar>
);
const PageLayout = ({ children }) => <Layout appBar={Header}>{children}</Layout>;

createRoot(document.getElementById("root")).render(
  <Admin dataProvider={dataProvider} layout={PageLayout} disableTelemetry>
    <Resource name="people" list={People} />
  </Admin>,
);
