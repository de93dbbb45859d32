-- Auditors, and users who are employees themselves

-- An auditor's grant opens the audit trail of its scope, and no records.
ALTER TABLE paygraph_private.grants ADD COLUMN auditor boolean NOT NULL DEFAULT false,
  ADD CHECK (NOT auditor OR cardinality(domains) = 0);

-- By identity rather than id, so that a link may come before the person's records and outlives an undone import.
CREATE TABLE paygraph_private.user_links (
  user_id text PRIMARY KEY,
  identity text COLLATE "C" NOT NULL
);

CREATE FUNCTION paygraph.access_of(user_ids text[]) RETURNS TABLE (user_id text, grants json, employee_id uuid)
LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan
AS $$
BEGIN
  RETURN QUERY
  SELECT g.user_id, json_agg(g ORDER BY g.id), (
    SELECT i.employee_id FROM paygraph_private.user_links l JOIN paygraph.identities i USING (identity)
    WHERE l.user_id = g.user_id)
  FROM paygraph_private.grants g
  WHERE g.user_id = ANY (user_ids) AND (g.expires_on IS NULL OR g.expires_on >= (now() AT TIME ZONE 'UTC')::date)
  GROUP BY g.user_id;
END
$$;
DROP FUNCTION paygraph.grants_of;

CREATE FUNCTION paygraph_private.scopes_of(agency text, pois text[]) RETURNS text[]
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN pois IS NULL THEN ARRAY[agency] ELSE ARRAY(SELECT agency || '/' || poi FROM unnest(pois) poi) END;

-- The audit trail

CREATE TABLE paygraph_private.audit_entries (
  seq bigint PRIMARY KEY,
  at timestamptz NOT NULL,
  request_id uuid,
  -- Null when the caller could not be told.
  user_id text COLLATE "C",
  origin text,
  action text NOT NULL,
  operation text NOT NULL,
  purpose text,
  outcome text NOT NULL,
  reason text,
  -- What was disclosed, in parts. Part n is the next counts[n] of employee_ids, in scopes[n], with the bits marks[n]:
  -- one for each sensitive class, and 16384 for the caller's own record. A part may name no one.
  scopes text[] NOT NULL,
  marks smallint[] NOT NULL,
  counts integer[] NOT NULL,
  employee_ids uuid[] NOT NULL,
  hash bytea NOT NULL
);
-- Random ids do not compress.
ALTER TABLE paygraph_private.audit_entries ALTER employee_ids SET STORAGE EXTERNAL;
CREATE INDEX ON paygraph_private.audit_entries (user_id, seq);
CREATE INDEX ON paygraph_private.audit_entries USING gin (employee_ids);
CREATE INDEX ON paygraph_private.audit_entries USING brin (at);

CREATE FUNCTION paygraph_private.refuse_change() RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE 'The audit trail is append-only.';
END
$$;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON paygraph_private.audit_entries
FOR EACH STATEMENT EXECUTE FUNCTION paygraph_private.refuse_change();

-- Numbers, times and chains a batch. The lock lasts until commit, so writers take turns whatever process or pooler
-- they come through. The head is the last row: a row of its own would bloat under a long import or export.
CREATE FUNCTION paygraph.append_audit(entries json) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET lock_timeout = '10s' SET enable_seqscan = off
AS $$
DECLARE
  e paygraph_private.audit_entries;
  last_seq bigint;
  last_hash bytea;
BEGIN
  IF current_setting('synchronous_commit') = 'off' THEN
    PERFORM set_config('synchronous_commit', 'on', true);
  END IF;
  PERFORM pg_advisory_xact_lock(1885434471, 1635083369);
  SELECT seq, hash INTO last_seq, last_hash FROM paygraph_private.audit_entries ORDER BY seq DESC LIMIT 1;
  FOR e IN SELECT * FROM json_populate_recordset(NULL::paygraph_private.audit_entries, entries) LOOP
    e.seq := coalesce(last_seq, 0) + 1;
    e.at := date_trunc('milliseconds', clock_timestamp());
    e.hash := sha256(coalesce(last_hash, '') || convert_to(array_to_json(ARRAY[
      e.seq::text, extract(epoch FROM e.at)::text, e.request_id::text, e.user_id, e.origin, e.action, e.operation,
      e.purpose, e.outcome, e.reason, e.scopes::text, e.marks::text, e.counts::text, e.employee_ids::text])::text, 'UTF8'));
    INSERT INTO paygraph_private.audit_entries VALUES (e.*);
    -- A rule or a trigger could swallow the row without an error.
    IF NOT FOUND THEN
      RAISE 'The audit entry was not stored.';
    END IF;
    last_seq := e.seq;
    last_hash := e.hash;
  END LOOP;
END
$$;

-- The owner's events wait here until their transaction commits, so a long import does not hold the chain's lock.
CREATE TABLE paygraph_private.pending_events (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  action text NOT NULL,
  operation text NOT NULL,
  scopes text[] NOT NULL
);

CREATE FUNCTION paygraph_private.chain_event() RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM paygraph.append_audit(json_build_array(json_build_object(
    'user_id', 'role:' || session_user, 'origin', coalesce(nullif(current_setting('paygraph.origin', true), ''), 'sql'),
    'action', NEW.action, 'operation', NEW.operation, 'outcome', 'done', 'scopes', NEW.scopes,
    'marks', array_fill(0, ARRAY[cardinality(NEW.scopes)]), 'counts', array_fill(0, ARRAY[cardinality(NEW.scopes)]),
    'employee_ids', '{}'::uuid[])));
  DELETE FROM paygraph_private.pending_events WHERE id = NEW.id;
  RETURN NULL;
END
$$;
CREATE CONSTRAINT TRIGGER chain_event AFTER INSERT ON paygraph_private.pending_events
DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION paygraph_private.chain_event();

-- By trigger, so that a grant changed in plain SQL leaves a trace too.
CREATE FUNCTION paygraph_private.note_grant() RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  INSERT INTO paygraph_private.pending_events (action, operation, scopes)
  SELECT action, (g).user_id || ': ' || concat_ws('; ',
      CASE WHEN (g).auditor THEN 'auditor' ELSE 'domains ' || array_to_string((g).domains, ',') END,
      'sensitive ' || nullif(array_to_string((g).sensitive, ','), ''),
      CASE WHEN (g).summary_only THEN 'summary only' END,
      'expires ' || to_char((g).expires_on, 'YYYY-MM-DD')),
    paygraph_private.scopes_of((g).agency, (g).pois)
  FROM (VALUES ('revoke', OLD), ('grant', NEW)) change (action, g) WHERE (g).id IS NOT NULL;
  RETURN NULL;
END
$$;
CREATE TRIGGER note_grant AFTER INSERT OR UPDATE OR DELETE ON paygraph_private.grants
FOR EACH ROW EXECUTE FUNCTION paygraph_private.note_grant();

CREATE FUNCTION paygraph_private.note_link() RETURNS trigger
LANGUAGE plpgsql
AS $$
DECLARE
  linked text := coalesce(NEW.user_id, OLD.user_id);
BEGIN
  INSERT INTO paygraph_private.pending_events (action, operation, scopes)
  VALUES (CASE TG_OP WHEN 'DELETE' THEN 'unlink' ELSE 'link' END, linked, ARRAY(
    SELECT DISTINCT unnest(paygraph_private.scopes_of(agency, pois)) FROM paygraph_private.grants WHERE user_id = linked));
  RETURN NULL;
END
$$;
CREATE TRIGGER note_link AFTER INSERT OR UPDATE OR DELETE ON paygraph_private.user_links
FOR EACH ROW EXECUTE FUNCTION paygraph_private.note_link();

-- Reading the trail

-- Scopes nest as their text does: `AG`, `AG90`, `AG90/5317`.
CREATE FUNCTION paygraph_private.covers(wide text, narrow text) RETURNS boolean
LANGUAGE sql IMMUTABLE
RETURN wide = '*' OR starts_with(narrow, wide);

-- Entries, latest first, each cut down to its parts within `reach`. A part that names no one counts where the two
-- scopes overlap; an entry without parts is for those who reach everything. Filters see only what is left.
CREATE FUNCTION paygraph_private.audit_within(reach text[], filter jsonb, most integer) RETURNS SETOF json
LANGUAGE plpgsql STABLE SET plan_cache_mode = force_custom_plan SET jit = off
AS $$
DECLARE
  employee uuid := filter ->> 'employeeId';
  known_as uuid[];
  own boolean := coalesce((filter ->> 'ownRecord')::boolean, false);
BEGIN
  IF filter ->> 'identity' IS NOT NULL THEN
    SELECT employee_id INTO employee FROM paygraph.identities WHERE identity = filter ->> 'identity';
    IF NOT FOUND THEN
      RETURN;
    END IF;
  END IF;
  -- When two records turn out to be one person's, earlier entries still have the id that was given up.
  known_as := employee || ARRAY(
    SELECT retired_id FROM paygraph_private.retired_ids JOIN paygraph.identities i USING (identity) WHERE i.employee_id = employee);
  RETURN QUERY
  SELECT json_build_object(
    'id', e.seq::text, 'at', to_char(e.at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), 'requestId', e.request_id,
    'user', e.user_id, 'origin', e.origin, 'action', e.action, 'operation', e.operation, 'purpose', e.purpose,
    'outcome', e.outcome, 'reason', e.reason, 'parts', coalesce(cut.parts, '[]'))
  FROM paygraph_private.audit_entries e, LATERAL (
    SELECT json_agg(json_build_object('scope', scope, 'marks', mark,
             'employeeIds', CASE WHEN employee IS NULL THEN ids ELSE ARRAY[employee] END) ORDER BY n) AS parts
    FROM (
      SELECT p.*, e.employee_ids[sum(count) OVER (ORDER BY n) - count + 1 : sum(count) OVER (ORDER BY n)] AS ids
      FROM unnest(e.scopes, e.marks, e.counts) WITH ORDINALITY p (scope, mark, count, n)
    ) p
    WHERE (employee IS NULL OR ids && known_as) AND (NOT own OR mark & 16384 <> 0) AND EXISTS (
      SELECT FROM unnest(reach) r
      WHERE paygraph_private.covers(r, scope) OR (count = 0 AND paygraph_private.covers(scope, r)))
  ) cut
  WHERE (cut.parts IS NOT NULL OR ('*' = ANY (reach) AND employee IS NULL AND NOT own))
    AND (employee IS NULL OR e.employee_ids && known_as)
    AND (filter ->> 'user' IS NULL OR e.user_id = filter ->> 'user')
    AND (filter ->> 'action' IS NULL OR e.action = filter ->> 'action')
    AND (filter ->> 'outcome' IS NULL OR e.outcome = filter ->> 'outcome')
    AND (filter ->> 'from' IS NULL OR e.at >= (filter ->> 'from')::timestamp AT TIME ZONE 'UTC')
    AND (filter ->> 'to' IS NULL OR e.at < ((filter ->> 'to')::date + 1)::timestamp AT TIME ZONE 'UTC')
    AND (filter ->> 'before' IS NULL OR e.seq < (filter ->> 'before')::bigint)
  ORDER BY e.seq DESC LIMIT most;
END
$$;

-- A scope counts only if it is both in `reach`, as the primary had it for this request, and in a stored grant.
CREATE FUNCTION paygraph.audit_trail(auditor_id text, reach text[], filter jsonb, most integer) RETURNS SETOF json
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
  SELECT paygraph_private.audit_within(ARRAY(
    SELECT unnest(reach) INTERSECT
    SELECT unnest(paygraph_private.scopes_of(agency, pois)) FROM paygraph_private.grants
    WHERE user_id = auditor_id AND auditor
  ), filter, most)
$$;
