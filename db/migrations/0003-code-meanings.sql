-- Meanings that were imported, which add to the built-in code tables and override them.
CREATE TABLE paygraph.code_meanings (
  code_table text COLLATE "C" NOT NULL,
  code text COLLATE "C" NOT NULL,
  -- Whose meaning it is: an agency's, a department's, or with `*` everyone's.
  agency text COLLATE "C" NOT NULL CHECK (agency ~ '^(\*|[A-Z0-9]{2}|[A-Z0-9]{4})$'),
  meaning text NOT NULL,
  import_id integer NOT NULL,
  PRIMARY KEY (code_table, code, agency)
);

-- A meaning is seen by whoever holds any scope to which it applies.
ALTER TABLE paygraph.code_meanings ENABLE ROW LEVEL SECURITY;
CREATE POLICY in_scope ON paygraph.code_meanings FOR SELECT USING (
  EXISTS (
    SELECT FROM jsonb_object_keys((SELECT nullif(current_setting('paygraph.realms', true), '')::jsonb)) scope
    WHERE '*' IN (scope, agency) OR agency IN (left(scope, 4), left(scope, 2)) OR left(agency, 2) = scope));
