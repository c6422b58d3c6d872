-- The two parts of best_value, where the objective puts due dates first. A run's own are in its details.
ALTER TABLE store.run_cycle ADD COLUMN hours_late DOUBLE;
ALTER TABLE store.run_cycle ADD COLUMN objective DOUBLE;
