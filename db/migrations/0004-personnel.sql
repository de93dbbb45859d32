-- Tells at once that an employee has no correction or cancellation, which spares linking their records.
CREATE INDEX ON paygraph.personnel_records (employee_id) WHERE nature_of_action IN ('001', '002');

-- Records keep only the employee's id, so the SSN under which a change was filed is kept here.
CREATE TABLE paygraph_private.ssn_changes (
  former_ssn text COLLATE "C" NOT NULL,
  new_ssn text COLLATE "C" NOT NULL,
  effective_date date NOT NULL,
  import_id integer NOT NULL REFERENCES paygraph_private.imports,
  PRIMARY KEY (new_ssn, former_ssn, effective_date)
);

-- Where both SSNs had an employee before the change was known: the id that was given up, and an SSN that it had.
CREATE TABLE paygraph_private.retired_ids (
  retired_id uuid PRIMARY KEY,
  identity text COLLATE "C" NOT NULL,
  import_id integer NOT NULL REFERENCES paygraph_private.imports
);

ALTER TABLE paygraph.people
  ADD COLUMN former_ssns text[],
  ADD COLUMN ssn_since date,
  -- The employee has no other entry, so a search need not look for a later one.
  ADD COLUMN sole boolean NOT NULL DEFAULT false;
CREATE INDEX ON paygraph.people (agency, poi);
