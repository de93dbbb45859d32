-- A saved report is a question, never an answer: it runs with the grants of whoever runs it.
CREATE TABLE paygraph_private.saved_reports (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  owner text NOT NULL,
  name text NOT NULL,
  description text,
  spec json NOT NULL,
  shared boolean NOT NULL,
  saved_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (owner, name)
);

-- A user's own reports, and those shared by someone whose current grants overlap theirs.
CREATE FUNCTION paygraph.saved_reports_of(caller text, only_id uuid)
RETURNS TABLE (id uuid, owner text, name text, description text, spec json, shared boolean, "savedAt" timestamptz)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
  WITH held AS NOT MATERIALIZED (
    SELECT user_id, rtrim(agency, '*') AS prefix, pois FROM paygraph_private.grants
    WHERE expires_on IS NULL OR expires_on >= (now() AT TIME ZONE 'UTC')::date
  )
  SELECT s.id, s.owner, s.name, s.description, s.spec, s.shared, s.saved_at FROM paygraph_private.saved_reports s
  WHERE (only_id IS NULL OR s.id = only_id) AND (s.owner = caller OR s.shared AND EXISTS (
    SELECT FROM held mine, held theirs
    WHERE mine.user_id = caller AND theirs.user_id = s.owner AND coalesce(mine.pois && theirs.pois, true)
      AND (starts_with(mine.prefix, theirs.prefix) OR starts_with(theirs.prefix, mine.prefix))))
  ORDER BY s.owner <> caller, lower(s.name), s.id
$$;

-- Answers with the report's id, or with why not: `missing`, `name-taken` or `full`.
CREATE FUNCTION paygraph.save_report(
  caller text, old_id uuid, new_name text, new_description text, new_spec json, new_shared boolean, most integer,
  OUT saved_id uuid, OUT fault text)
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
  IF old_id IS NOT NULL THEN
    UPDATE paygraph_private.saved_reports
    SET name = new_name, description = new_description, spec = new_spec, shared = new_shared, saved_at = now()
    WHERE id = old_id AND owner = caller RETURNING id INTO saved_id;
    IF NOT FOUND THEN fault := 'missing'; END IF;
  ELSIF (SELECT count(*) FROM paygraph_private.saved_reports WHERE owner = caller) >= most THEN
    fault := 'full';
  ELSE
    INSERT INTO paygraph_private.saved_reports (owner, name, description, spec, shared)
    VALUES (caller, new_name, new_description, new_spec, new_shared) RETURNING id INTO saved_id;
  END IF;
EXCEPTION WHEN unique_violation THEN
  fault := 'name-taken';
END
$$;

CREATE FUNCTION paygraph.delete_saved_report(caller text, old_id uuid) RETURNS SETOF uuid
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS 'DELETE FROM paygraph_private.saved_reports WHERE id = old_id AND owner = caller RETURNING id';
