package org.sbop.formats.hall.product;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Mode;
import org.sbop.formats.schema.Column;
import org.sbop.formats.table.Row;

/** An activity while its modes and links are gathered from several tables. */
final class ActivityDraft {
    final String id;
    final Row row;
    final Map<String, Integer> after = new LinkedHashMap<>();
    final List<Mode> modes = new ArrayList<>(1);

    ActivityDraft(String id, Row row) {
        this.id = id;
        this.row = row;
    }

    List<String> uses() {
        return row.get(Column.USES, List.of());
    }

    @Nullable
    String makes() {
        return row.get(Column.MAKES);
    }

    Activity build() {
        return Activity.builder(id)
                .after(after)
                .modes(modes)
                .interrupt(row.get(Column.INTERRUPT, Activity.Interrupt.WAIT))
                .uses(uses())
                .makes(makes())
                .variation(row.get(Column.VARIATION))
                .place(row.place().toString())
                .build();
    }
}
