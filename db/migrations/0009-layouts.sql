-- What a transmittal or FESI file held, so that it is never loaded twice.
CREATE TABLE paygraph_private.file_digests (
  file_id integer PRIMARY KEY REFERENCES paygraph_private.import_files ON DELETE CASCADE,
  digest bytea NOT NULL,
  -- The options that it was read under.
  terms text NOT NULL
);
CREATE INDEX ON paygraph_private.file_digests (digest);

CREATE INDEX ON paygraph.transmittal_items (file_no DESC, line);
CREATE INDEX ON paygraph.transmittal_items (trace_number) WHERE trace_number IS NOT NULL;
CREATE INDEX ON paygraph.transmittal_items (kind) WHERE return_reason IS NOT NULL;
