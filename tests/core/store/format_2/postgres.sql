-- Format 2, for collections.json, without the indexes that a start makes anew.
-- Never change it: every later version must open it.
CREATE TABLE public.topspin_collections (
    name text NOT NULL,
    shape text NOT NULL,
    revision bigint NOT NULL,
    row_count bigint NOT NULL,
    last_key bigint NOT NULL
);
CREATE TABLE public.topspin_files (
    id text NOT NULL COLLATE pg_catalog."C",
    collection text NOT NULL COLLATE pg_catalog."C",
    record_key text NOT NULL COLLATE pg_catalog."C",
    field text NOT NULL,
    released text COLLATE pg_catalog."C",
    buried text COLLATE pg_catalog."C",
    bytes bytea NOT NULL
);
CREATE TABLE public.topspin_format (
    version bigint NOT NULL
);
CREATE TABLE public.topspin_history (
    collection text NOT NULL COLLATE pg_catalog."C",
    revision bigint NOT NULL,
    record_key text NOT NULL COLLATE pg_catalog."C",
    at text NOT NULL COLLATE pg_catalog."C",
    user_id text,
    user_name text,
    action text NOT NULL,
    names text,
    old_values text,
    new_values text,
    cause text COLLATE pg_catalog."C",
    buried text COLLATE pg_catalog."C"
);
CREATE TABLE public.topspin_imports (
    collection text NOT NULL,
    id bigint NOT NULL,
    beat bigint NOT NULL
);
CREATE TABLE public.topspin_links_orders_tags__9f70052ff47b (
    owner bigint NOT NULL,
    target text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.topspin_owners (
    collection text NOT NULL COLLATE pg_catalog."C",
    owner text NOT NULL COLLATE pg_catalog."C",
    writes bigint NOT NULL
);
CREATE TABLE public.topspin_rows_lines (
    id bigint NOT NULL,
    "order" bigint,
    amount__e3 bigint,
    topspin_import bigint
);
CREATE TABLE public.topspin_rows_orders (
    id bigint NOT NULL,
    note text COLLATE pg_catalog."C",
    note__folded text COLLATE pg_catalog."C",
    note__order text COLLATE pg_catalog."C",
    seller text COLLATE pg_catalog."C",
    seller__folded text COLLATE pg_catalog."C",
    seller__order text COLLATE pg_catalog."C",
    freight__e2 bigint,
    placed text COLLATE pg_catalog."C",
    tags text COLLATE pg_catalog."C",
    scan text COLLATE pg_catalog."C",
    topspin_import bigint
);
CREATE TABLE public.topspin_rows_tags (
    code text NOT NULL COLLATE pg_catalog."C",
    code__folded text COLLATE pg_catalog."C",
    code__order text COLLATE pg_catalog."C",
    topspin_import bigint
);
INSERT INTO public.topspin_collections VALUES ('tags', '{"keyName":"code","fields":[{"id":"code","name":"code","kind":"text"}]}', 1, 1, 0);
INSERT INTO public.topspin_collections VALUES ('orders', '{"keyName":"id","fields":[{"id":"id","name":"id","kind":"integer"},{"id":"note","name":"note","kind":"text"},{"id":"seller","name":"seller","kind":"text"},{"id":"freight","name":"freight","kind":"decimal","digits":2},{"id":"placed","name":"placed","kind":"datetime"},{"id":"tags","name":"tags","kind":"list","itemKind":"text","to":"tags"},{"id":"scan","name":"scan","kind":"file"}]}', 7, 1, 2);
INSERT INTO public.topspin_collections VALUES ('lines', '{"keyName":"id","fields":[{"id":"id","name":"id","kind":"integer"},{"id":"order","name":"order","kind":"integer","to":"orders"},{"id":"amount","name":"amount","kind":"decimal","digits":3}]}', 3, 1, 2);
INSERT INTO public.topspin_files VALUES ('32fc12dd-5097-4031-a95a-52c00f4fe94f', 'orders', '1', 'scan', NULL, NULL, '\x7369676e6564');
INSERT INTO public.topspin_format VALUES (2);
INSERT INTO public.topspin_history VALUES ('orders', 2, '1', '2026-12-20T00:11:04.738Z', 'ada', 'ADA', 'create', NULL, NULL, '{"id":1,"note":"Łódź 10","seller":"ada","freight":0.1,"placed":"2026-02-01T00:30:00.000Z","tags":["rush"]}', NULL, NULL);
INSERT INTO public.topspin_history VALUES ('orders', 6, '1', '2026-12-20T00:11:06.758Z', 'ada', 'ADA', 'change', ',scan,', '{"scan":null}', '{"scan":{"id":"32fc12dd-5097-4031-a95a-52c00f4fe94f","name":"scan.txt","type":"text/plain","size":6}}', NULL, NULL);
INSERT INTO public.topspin_history VALUES ('orders', 4, '2', '2026-12-20T00:11:04.738Z', 'ada', 'ADA', 'create', NULL, NULL, '{"id":2,"note":"Łódź 9","seller":"ada"}', NULL, 'orders/7');
INSERT INTO public.topspin_history VALUES ('orders', 7, '2', '2026-12-20T00:11:07.234Z', 'ada', 'ADA', 'delete', NULL, '{"id":2,"note":"Łódź 9","seller":"ada"}', NULL, 'orders/7', 'orders/7');
INSERT INTO public.topspin_history VALUES ('lines', 3, '2', '2026-12-20T00:11:07.234Z', 'ada', 'ADA', 'delete', NULL, '{"id":2,"order":2,"amount":1.125}', NULL, 'orders/7', 'orders/7');
INSERT INTO public.topspin_links_orders_tags__9f70052ff47b VALUES (1, 'rush');
INSERT INTO public.topspin_owners VALUES ('orders', 'ada', 3);
INSERT INTO public.topspin_rows_lines VALUES (1, 1, 200, NULL);
INSERT INTO public.topspin_rows_orders VALUES (1, 'Łódź 10', 'lodz 10', 'lodz 110', 'ada', 'ada', 'ada', 10, '2026-02-01T00:30:00.000Z', '["rush"]', '{"id":"32fc12dd-5097-4031-a95a-52c00f4fe94f","name":"scan.txt","type":"text/plain","size":6}', NULL);
INSERT INTO public.topspin_rows_tags VALUES ('rush', 'rush', 'rush', NULL);
ALTER TABLE ONLY public.topspin_collections
    ADD CONSTRAINT topspin_collections_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.topspin_files
    ADD CONSTRAINT topspin_files_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.topspin_format
    ADD CONSTRAINT topspin_format_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.topspin_history
    ADD CONSTRAINT topspin_history_pkey PRIMARY KEY (collection, revision);
ALTER TABLE ONLY public.topspin_imports
    ADD CONSTRAINT topspin_imports_pkey PRIMARY KEY (collection);
ALTER TABLE ONLY public.topspin_links_orders_tags__9f70052ff47b
    ADD CONSTRAINT topspin_links_orders_tags__9f70052ff47b_pkey PRIMARY KEY (owner, target);
ALTER TABLE ONLY public.topspin_owners
    ADD CONSTRAINT topspin_owners_pkey PRIMARY KEY (collection, owner);
ALTER TABLE ONLY public.topspin_rows_lines
    ADD CONSTRAINT topspin_rows_lines_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.topspin_rows_orders
    ADD CONSTRAINT topspin_rows_orders_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.topspin_rows_tags
    ADD CONSTRAINT topspin_rows_tags_pkey PRIMARY KEY (code);
CREATE INDEX topspin_files_buried ON public.topspin_files USING btree (buried) WHERE (buried IS NOT NULL);
CREATE INDEX topspin_files_record ON public.topspin_files USING btree (collection, record_key);
CREATE INDEX topspin_files_released ON public.topspin_files USING btree (collection, released) WHERE (released IS NOT NULL);
CREATE INDEX topspin_history_at ON public.topspin_history USING btree (collection, at);
CREATE INDEX topspin_history_buried ON public.topspin_history USING btree (buried) WHERE (buried IS NOT NULL);
CREATE INDEX topspin_history_cause ON public.topspin_history USING btree (cause) WHERE (cause IS NOT NULL);
CREATE INDEX topspin_history_record ON public.topspin_history USING btree (collection, record_key, revision);
