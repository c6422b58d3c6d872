-- A released script never changes: add V2 and so on. The schema STORE is private, and the views in APP are for users.
-- Moments are in UTC, and files and results are compressed with gzip.

CREATE TABLE store.scenario_version (
  serial BIGINT GENERATED ALWAYS AS IDENTITY,
  scenario VARCHAR(32) NOT NULL,
  version INT NOT NULL,
  latest BOOLEAN NOT NULL,
  name VARCHAR(1000) NOT NULL,
  folded_name VARCHAR(3000) NOT NULL,
  kind VARCHAR(1000) NOT NULL,
  file_name VARCHAR(1000) NOT NULL,
  file_size BIGINT NOT NULL,
  details VARCHAR(32000) NOT NULL,
  created TIMESTAMP NOT NULL,
  PRIMARY KEY (scenario, version)
);
CREATE UNIQUE INDEX store.scenario_version_newest ON store.scenario_version (serial DESC);

CREATE TABLE store.run (
  serial BIGINT GENERATED ALWAYS AS IDENTITY,
  id VARCHAR(32) NOT NULL PRIMARY KEY,
  scenario VARCHAR(32) NOT NULL,
  version INT NOT NULL,
  action VARCHAR(32) NOT NULL,
  request VARCHAR(32000) NOT NULL,
  state VARCHAR(32) NOT NULL,
  created TIMESTAMP NOT NULL,
  started TIMESTAMP,
  ended TIMESTAMP,
  attempts INT DEFAULT 0 NOT NULL,
  best_value DOUBLE,
  evaluations BIGINT DEFAULT 0 NOT NULL,
  seconds DOUBLE DEFAULT 0 NOT NULL,
  details VARCHAR(32000) DEFAULT '{}' NOT NULL,
  has_result BOOLEAN DEFAULT FALSE NOT NULL,
  error CLOB,
  FOREIGN KEY (scenario, version) REFERENCES store.scenario_version (scenario, version)
);
CREATE UNIQUE INDEX store.run_newest ON store.run (serial DESC);

-- All that is large stands apart from the rows that lists read. The owner is a scenario or a run.
CREATE TABLE store.content (
  owner VARCHAR(32) NOT NULL,
  name VARCHAR(300) NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY (owner, name)
);

CREATE TABLE store.run_cycle (
  run VARCHAR(32) NOT NULL,
  number INT NOT NULL,
  evaluations BIGINT NOT NULL,
  best_value DOUBLE,
  measures CLOB NOT NULL,
  PRIMARY KEY (run, number)
);

-- A schedule is written in many transactions, and shown by the one that ends its run.
CREATE TABLE store.schedule (
  id VARCHAR(32) NOT NULL PRIMARY KEY,
  scenario VARCHAR(32) NOT NULL,
  version INT NOT NULL,
  run VARCHAR(32) NOT NULL,
  name VARCHAR(1000) NOT NULL,
  kind VARCHAR(1000) NOT NULL,
  time_zone VARCHAR(100),
  start_time TIMESTAMP,
  shown BOOLEAN DEFAULT FALSE NOT NULL
);
CREATE INDEX store.schedule_of_scenario ON store.schedule (scenario);

CREATE TABLE store.schedule_activity (
  schedule VARCHAR(32) NOT NULL,
  nr INT NOT NULL,
  order_id VARCHAR(1000) NOT NULL,
  item_id VARCHAR(1000) NOT NULL,
  activity_id VARCHAR(1000) NOT NULL,
  mode INT NOT NULL,
  start_time TIMESTAMP NOT NULL,
  end_time TIMESTAMP NOT NULL,
  start_second INT NOT NULL,
  end_second INT NOT NULL,
  PRIMARY KEY (schedule, nr)
);

CREATE TABLE store.schedule_segment (
  schedule VARCHAR(32) NOT NULL,
  nr INT NOT NULL,
  segment INT NOT NULL,
  start_time TIMESTAMP NOT NULL,
  end_time TIMESTAMP NOT NULL,
  start_second INT NOT NULL,
  end_second INT NOT NULL,
  PRIMARY KEY (schedule, nr, segment)
);

CREATE TABLE store.schedule_crew (
  schedule VARCHAR(32) NOT NULL,
  nr INT NOT NULL,
  segment INT NOT NULL,
  skill VARCHAR(1000) NOT NULL,
  unit VARCHAR(1000) NOT NULL
);
CREATE INDEX store.schedule_crew_of_segment ON store.schedule_crew (schedule, nr, segment);

CREATE TABLE store.schedule_order (
  schedule VARCHAR(32) NOT NULL,
  nr INT NOT NULL,
  order_id VARCHAR(1000) NOT NULL,
  end_time TIMESTAMP NOT NULL,
  due_time TIMESTAMP,
  tardiness DOUBLE NOT NULL,
  penalty DOUBLE,
  bonus DOUBLE,
  PRIMARY KEY (schedule, nr)
);

-- Cost terms, KPIs and the values of a design.
CREATE TABLE store.schedule_value (
  schedule VARCHAR(32) NOT NULL,
  nr INT NOT NULL,
  part VARCHAR(32) NOT NULL,
  name VARCHAR(1000) NOT NULL,
  amount DOUBLE,
  text VARCHAR(1000),
  PRIMARY KEY (schedule, nr)
);

CREATE VIEW app.schedules AS
  SELECT scenario, version, run, name, kind, time_zone, start_time FROM store.schedule WHERE shown;

CREATE VIEW app.activities AS
  SELECT s.scenario, a.nr AS activity_nr, a.order_id, a.item_id, a.activity_id, a.mode,
    a.start_time, a.end_time, a.start_second, a.end_second
  FROM store.schedule s JOIN store.schedule_activity a ON a.schedule = s.id WHERE s.shown;

CREATE VIEW app.segments AS
  SELECT s.scenario, g.nr AS activity_nr, g.segment AS segment_nr, g.start_time, g.end_time, g.start_second, g.end_second
  FROM store.schedule s JOIN store.schedule_segment g ON g.schedule = s.id WHERE s.shown;

CREATE VIEW app.crews AS
  SELECT s.scenario, c.nr AS activity_nr, c.segment AS segment_nr, c.skill, c.unit
  FROM store.schedule s JOIN store.schedule_crew c ON c.schedule = s.id WHERE s.shown;

CREATE VIEW app.orders AS
  SELECT s.scenario, o.order_id, o.end_time, o.due_time, o.tardiness, o.penalty, o.bonus
  FROM store.schedule s JOIN store.schedule_order o ON o.schedule = s.id WHERE s.shown;

CREATE VIEW app.costs AS
  SELECT s.scenario, v.name AS term, v.amount
  FROM store.schedule s JOIN store.schedule_value v ON v.schedule = s.id WHERE s.shown AND v.part = 'cost';

CREATE VIEW app.kpis AS
  SELECT s.scenario, v.name AS kpi, v.amount
  FROM store.schedule s JOIN store.schedule_value v ON v.schedule = s.id WHERE s.shown AND v.part = 'kpi';

CREATE VIEW app.design_values AS
  SELECT s.scenario, v.name AS path, v.amount, v.text
  FROM store.schedule s JOIN store.schedule_value v ON v.schedule = s.id WHERE s.shown AND v.part = 'design';
