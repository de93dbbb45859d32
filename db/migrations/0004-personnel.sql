-- Tells at once that an employee has no correction or cancellation, which spares linking their records.
CREATE INDEX ON paygraph.personnel_records (employee_id) WHERE nature_of_action IN ('001', '002');
