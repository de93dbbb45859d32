ALTER TABLE paygraph_private.imports
  -- The tables that it wrote, by qualified name.
  ADD COLUMN tables text[] NOT NULL DEFAULT '{}',
  -- Its summary, which outlives an undo.
  ADD COLUMN files jsonb NOT NULL DEFAULT '[]',
  ADD COLUMN records jsonb NOT NULL DEFAULT '[]',
  ADD COLUMN undone_at timestamptz;

-- Set on a file of a series: its place in the series, whenever it is imported.
ALTER TABLE paygraph_private.import_files ADD COLUMN ordering text COLLATE "C";
CREATE INDEX ON paygraph_private.import_files (import_id);

-- Set when a later import moved some of the file's rows into this scope.
ALTER TABLE paygraph.source_files ADD COLUMN moved_by integer;

-- Every patch and delete, so that it also reaches a row that is imported after it.
CREATE TABLE paygraph_private.corrections (
  source bigint NOT NULL,
  import_id integer NOT NULL REFERENCES paygraph_private.imports,
  table_name text NOT NULL,
  identity text COLLATE "C",
  -- The agency, then the record's keys.
  key jsonb NOT NULL,
  action text NOT NULL CHECK (action IN ('patch', 'delete')),
  change jsonb NOT NULL
);
CREATE INDEX ON paygraph_private.corrections (source);

-- A row after one more action. Null is no row, and a patch leaves it so.
CREATE FUNCTION paygraph_private.after_action(state jsonb, action text, change jsonb) RETURNS jsonb
LANGUAGE sql IMMUTABLE
RETURN CASE action
  WHEN 'stored' THEN change
  WHEN 'delete' THEN NULL
  ELSE CASE action WHEN 'patch' THEN state ELSE coalesce(state, '{}') END
    || change || jsonb_build_object('sources', coalesce(state -> 'sources', '[]') || (change -> 'sources'))
END;

CREATE AGGREGATE paygraph_private.after_actions(text, jsonb) (SFUNC = paygraph_private.after_action, STYPE = jsonb);

-- Keys the employee numbers that are made from a row's content.
ALTER TABLE paygraph_private.installation ADD COLUMN row_secret text NOT NULL DEFAULT gen_random_uuid()::text;
