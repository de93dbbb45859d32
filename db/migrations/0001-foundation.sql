-- `paygraph` holds what the serving role may reach, all of it under row security.
-- `paygraph_private` is the owner's alone.
CREATE SCHEMA paygraph;

CREATE TABLE paygraph_private.installation (
  only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  reader_password text NOT NULL DEFAULT replace(gen_random_uuid()::text || gen_random_uuid()::text, '-', '')
);
INSERT INTO paygraph_private.installation DEFAULT VALUES;

CREATE FUNCTION paygraph.applied_migrations() RETURNS TABLE (name text, sha256 text)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS 'SELECT name, sha256 FROM paygraph_private.migrations';

-- Grants

CREATE TABLE paygraph_private.grants (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  user_id text NOT NULL,
  agency text NOT NULL CHECK (agency ~ '^(\*|[A-Z0-9]{2}|[A-Z0-9]{4})$'),
  -- Null is the whole agency, rows without a POI included.
  pois text[] CHECK (pois IS NULL OR length(agency) = 4),
  domains text[] NOT NULL,
  sensitive text[] NOT NULL,
  summary_only boolean NOT NULL,
  -- The last day, in UTC, on which it holds.
  expires_on date,
  granted_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX ON paygraph_private.grants (user_id);

CREATE FUNCTION paygraph.grants_of(user_ids text[]) RETURNS TABLE (user_id text, grants json)
LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  RETURN QUERY
  SELECT g.user_id, json_agg(g ORDER BY g.id) FROM paygraph_private.grants g
  WHERE g.user_id = ANY (user_ids) AND (g.expires_on IS NULL OR g.expires_on >= (now() AT TIME ZONE 'UTC')::date)
  GROUP BY g.user_id;
END
$$;

-- Row security. Each transaction sets `paygraph.<realm>` to the scopes that the caller holds in that realm:
-- `*`, a department `AG`, an agency `AG90`, or an office `AG90/5317`. Unset, it opens nothing.

CREATE PROCEDURE paygraph_private.protect(target regclass, realm text)
LANGUAGE plpgsql
AS $$
BEGIN
  EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', target);
  EXECUTE format(
    $policy$
    CREATE POLICY in_scope ON %1$s FOR SELECT USING (
      agency IN (SELECT unnest(%2$s))
      OR agency || '/' || poi IN (SELECT unnest(%2$s))
      OR left(agency, 2) IN (SELECT unnest(%2$s))
      OR (SELECT '*' = ANY (%2$s)))
    $policy$,
    target, format($setting$nullif(current_setting(%L, true), '')::text[]$setting$, 'paygraph.' || realm));
END
$$;

-- For a table whose rows each list their `realms`, any one of which opens the row.
-- `paygraph.realms` maps each of the caller's scopes to the realms held there.
CREATE PROCEDURE paygraph_private.protect_by_realms(target regclass)
LANGUAGE plpgsql
AS $$
BEGIN
  EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', target);
  EXECUTE format(
    $policy$
    CREATE POLICY in_scope ON %1$s FOR SELECT USING (coalesce(
      %2$s -> agency ?| realms
      OR %2$s -> (agency || '/' || poi) ?| realms
      OR %2$s -> left(agency, 2) ?| realms
      OR %2$s -> '*' ?| realms, false))
    $policy$,
    target, $setting$(SELECT nullif(current_setting('paygraph.realms', true), '')::jsonb)$setting$);
END
$$;

-- Imports

CREATE TABLE paygraph_private.imports (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  imported_at timestamptz NOT NULL DEFAULT clock_timestamp()
);

CREATE TABLE paygraph_private.import_files (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  import_id integer NOT NULL REFERENCES paygraph_private.imports ON DELETE CASCADE,
  name text NOT NULL,
  kind text NOT NULL,
  row_count bigint NOT NULL DEFAULT 0
);

-- What an import changed or deleted, as it was. JSON, so that it outlives later changes to the table.
CREATE TABLE paygraph_private.replaced_rows (
  import_id integer NOT NULL REFERENCES paygraph_private.imports,
  table_name text NOT NULL,
  old_row jsonb NOT NULL
);
CREATE INDEX ON paygraph_private.replaced_rows (import_id, table_name);

-- A file, once for each scope that it has rows in, so that its name is seen only by who can see one of them.
CREATE TABLE paygraph.source_files (
  file_id integer NOT NULL REFERENCES paygraph_private.import_files ON DELETE CASCADE,
  agency text COLLATE "C" NOT NULL,
  poi text COLLATE "C",
  realms text[] NOT NULL,
  table_name text NOT NULL,
  import_id integer NOT NULL,
  name text NOT NULL,
  imported_at timestamptz NOT NULL,
  latest_period text COLLATE "C"
);
CREATE INDEX ON paygraph.source_files (file_id);
CALL paygraph_private.protect_by_realms('paygraph.source_files');

-- People

-- A name as it is searched and sorted: upper case, without accents, spaces or punctuation.
CREATE FUNCTION paygraph.name_key(name text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN upper(regexp_replace(
  replace(replace(replace(replace(replace(replace(replace(
    translate(normalize(name, NFKD), 'ØøŁłĐđÐðı', 'OOLLDDDDI'),
    'ß', 'SS'), 'Æ', 'AE'), 'æ', 'AE'), 'Œ', 'OE'), 'œ', 'OE'), 'Þ', 'TH'), 'þ', 'TH'),
  '[\u0001-\u002f\u003a-\u0040\u005b-\u0060\u007b-\u00bf\u02b0-\u036f\u2000-\u206f]', '', 'g'));

-- The realms and scopes in which each employee has a record.
CREATE TABLE paygraph_private.presence (
  employee_id uuid NOT NULL,
  realm text NOT NULL,
  agency text COLLATE "C" NOT NULL,
  poi text COLLATE "C",
  UNIQUE NULLS NOT DISTINCT (employee_id, realm, agency, poi)
);

-- The directory, derived at import: each name under which a scope has known an employee.
CREATE TABLE paygraph.people (
  employee_id uuid NOT NULL,
  entry integer NOT NULL,
  agency text COLLATE "C" NOT NULL,
  poi text COLLATE "C",
  realms text[] NOT NULL,
  since date NOT NULL,
  ssn text,
  employee_number text,
  last_name text,
  first_name text,
  middle_name text,
  birth_date date,
  -- Stored, because row security keeps an expression index from being used. The nameless sort after Z.
  last_key text COLLATE "C" NOT NULL GENERATED ALWAYS AS (coalesce(paygraph.name_key(last_name), '~')) STORED,
  first_key text COLLATE "C" NOT NULL GENERATED ALWAYS AS (coalesce(paygraph.name_key(first_name), '')) STORED,
  middle_key text COLLATE "C" NOT NULL GENERATED ALWAYS AS (coalesce(paygraph.name_key(middle_name), '')) STORED,
  PRIMARY KEY (employee_id, entry)
);
CREATE INDEX ON paygraph.people (last_key, first_key, middle_key, employee_id);
CALL paygraph_private.protect_by_realms('paygraph.people');

-- What files call an employee: an SSN, or `AGENCY#number` where the employer gives none.
CREATE TABLE paygraph.identities (
  identity text COLLATE "C" PRIMARY KEY,
  -- Random, so that it tells nothing of the SSN or of how many others there are.
  employee_id uuid NOT NULL DEFAULT gen_random_uuid(),
  import_id integer NOT NULL
);
CREATE INDEX ON paygraph.identities (employee_id);
ALTER TABLE paygraph.identities ENABLE ROW LEVEL SECURITY;
-- OFFSET keeps the planner from reading every visible person to answer for one.
CREATE POLICY in_scope ON paygraph.identities FOR SELECT USING (
  EXISTS (SELECT FROM paygraph.people p WHERE p.employee_id = identities.employee_id OFFSET 0));
