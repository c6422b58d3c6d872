package org.sbop.store;

import java.nio.file.Path;

/** A process that stores runs without end, and prints each that was acknowledged. */
final class EndlessWriter {
    private EndlessWriter() {}

    /** Takes the home, and then the places of further migrations. */
    public static void main(String[] arguments) {
        Path home = Path.of(arguments[0]);
        arguments[0] = Migrations.SCRIPTS;
        try (DerbyStore store = new DerbyStore(home, new Migrations(arguments), Database.RESERVE)) {
            String scenario = store.addScenario(Samples.upload("written")).id();
            while (!System.out.checkError()) {
                String run = Samples.queue(store, scenario);
                store.end(run, Samples.done(200));
                System.out.println(run);
            }
        }
    }
}
