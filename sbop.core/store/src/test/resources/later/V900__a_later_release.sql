-- Stands for a later release's migration.
ALTER TABLE store.run ADD COLUMN priority INT DEFAULT 7 NOT NULL;
CREATE TABLE store.later AS SELECT id FROM store.run WITH NO DATA;
INSERT INTO store.later SELECT id FROM store.run;
