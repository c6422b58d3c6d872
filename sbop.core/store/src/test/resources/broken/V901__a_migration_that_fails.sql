DELETE FROM store.no_such_table;
