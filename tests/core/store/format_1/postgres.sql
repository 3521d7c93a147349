-- Written by Topspin 0.1 for collections.json. Never change it: every later version must open it.
CREATE TABLE public.topspin_collections (
    name text NOT NULL,
    shape text NOT NULL,
    revision bigint NOT NULL,
    row_count bigint NOT NULL,
    last_key bigint NOT NULL
);
CREATE TABLE public.topspin_format (
    version bigint NOT NULL
);
CREATE TABLE public.topspin_rows_parts (
    id bigint NOT NULL,
    name text COLLATE pg_catalog."C",
    name__folded text COLLATE pg_catalog."C",
    serial_no__85223fa712f0 bigint,
    price double precision,
    sold bigint DEFAULT 0 NOT NULL,
    since text COLLATE pg_catalog."C",
    tags text COLLATE pg_catalog."C",
    extra text COLLATE pg_catalog."C",
    maker_city__275206097c86 text COLLATE pg_catalog."C",
    maker_city__275206097c86__folded text COLLATE pg_catalog."C"
);
CREATE TABLE public.topspin_rows_shop_gr__en__4a06d382883a (
    code text NOT NULL COLLATE pg_catalog."C",
    code__folded text COLLATE pg_catalog."C",
    label text COLLATE pg_catalog."C",
    label__folded text COLLATE pg_catalog."C"
);
INSERT INTO public.topspin_collections VALUES ('parts', '{"key":"id","fields":[{"id":"id","kind":"integer"},{"id":"name","kind":"text"},{"id":"Serial No","kind":"integer"},{"id":"price","kind":"number"},{"id":"sold","kind":"boolean"},{"id":"since","kind":"date"},{"id":"tags","kind":"list"},{"id":"extra","kind":"json"},{"id":"maker.city","kind":"text"}]}', 5, 3, 4);
INSERT INTO public.topspin_collections VALUES ('shop/Größen', '{"key":"code","fields":[{"id":"code","kind":"text"},{"id":"label","kind":"text"}]}', 1, 1, 0);
INSERT INTO public.topspin_format VALUES (1);
INSERT INTO public.topspin_rows_parts VALUES (1, 'Öse, groß', 'ose, gross', 9007199254740993, 0.1, 1, '2024-02-29', '["new","rare"]', '{"a":[1,null]}', 'Köln', 'koln');
INSERT INTO public.topspin_rows_parts VALUES (2, 'Pin', 'pin', NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.topspin_rows_parts VALUES (3, 'anvil', 'anvil', NULL, -12.5, 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.topspin_rows_shop_gr__en__4a06d382883a VALUES ('007', '007', 'it''s small', 'it''s small');
ALTER TABLE ONLY public.topspin_collections
    ADD CONSTRAINT topspin_collections_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.topspin_format
    ADD CONSTRAINT topspin_format_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.topspin_rows_parts
    ADD CONSTRAINT topspin_rows_parts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.topspin_rows_shop_gr__en__4a06d382883a
    ADD CONSTRAINT topspin_rows_shop_gr__en__4a06d382883a_pkey PRIMARY KEY (code);
CREATE INDEX topspin_by_parts_maker_city__fa3a6d24e07c ON public.topspin_rows_parts USING btree (substr(maker_city__275206097c86__folded, 1, 200) NULLS FIRST, id);
CREATE INDEX topspin_by_parts_name__706d054a7b7c ON public.topspin_rows_parts USING btree (substr(name__folded, 1, 200) NULLS FIRST, id);
CREATE INDEX topspin_by_parts_price__ce3d04cee56a ON public.topspin_rows_parts USING btree (price NULLS FIRST, id);
CREATE INDEX topspin_by_parts_serial_no__5dabb1cef899 ON public.topspin_rows_parts USING btree (serial_no__85223fa712f0 NULLS FIRST, id);
CREATE INDEX topspin_by_parts_since__09322d21722e ON public.topspin_rows_parts USING btree (since NULLS FIRST, id);
CREATE INDEX topspin_by_parts_sold__5d23ecb941c6 ON public.topspin_rows_parts USING btree (sold NULLS FIRST, id);
CREATE INDEX topspin_by_shop_gr__en_code__b8e656ac67ca ON public.topspin_rows_shop_gr__en__4a06d382883a USING btree (substr(code__folded, 1, 200) NULLS FIRST, code);
CREATE INDEX topspin_by_shop_gr__en_label__380aace0c0d7 ON public.topspin_rows_shop_gr__en__4a06d382883a USING btree (substr(label__folded, 1, 200) NULLS FIRST, code);
