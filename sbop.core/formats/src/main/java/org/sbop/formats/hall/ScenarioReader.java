package org.sbop.formats.hall;

import java.util.List;
import java.util.Objects;
import org.sbop.api.model.Costs;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Supply;
import org.sbop.api.model.Time;
import org.sbop.formats.hall.order.ActivityDatesReader;
import org.sbop.formats.hall.order.CapacityReader;
import org.sbop.formats.hall.order.FixedActivities;
import org.sbop.formats.hall.order.HoldReader;
import org.sbop.formats.hall.order.NamedCrews;
import org.sbop.formats.hall.order.Now;
import org.sbop.formats.hall.order.OrderReader;
import org.sbop.formats.hall.order.PinReader;
import org.sbop.formats.hall.order.ProgressReader;
import org.sbop.formats.hall.product.ActivityReader;
import org.sbop.formats.hall.product.LagReader;
import org.sbop.formats.hall.product.Products;
import org.sbop.formats.hall.product.SupplyReader;
import org.sbop.formats.hall.resource.AbsenceReader;
import org.sbop.formats.hall.resource.QualificationReader;
import org.sbop.formats.hall.resource.ResourceReader;
import org.sbop.formats.hall.resource.ShiftReader;
import org.sbop.formats.hall.resource.Skills;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.HallSchema;
import org.sbop.formats.table.ParsedTables;
import org.sbop.formats.table.Row;
import org.sbop.formats.value.TimeFormat;

/** Turns a hall's tables into a valid scenario, or reports all that is wrong with them. A table's reader comes after those whose names it uses. */
public final class ScenarioReader {
    private ScenarioReader() {}

    public static Scenario read(ParsedTables book, String name, Scenario.Origin origin) {
        Costs costs = costs(book);

        ShiftReader shifts = new ShiftReader(book);
        ResourceReader resources = new ResourceReader(book, shifts.calendars());
        AbsenceReader absences = new AbsenceReader(book, resources);
        Skills skills = new Skills(book, resources);
        List<Qualification> qualifications = QualificationReader.read(book, resources, skills);

        ActivityReader activities = new ActivityReader(book, skills);
        LagReader.read(book, activities);
        Products products = new Products(book, activities);
        List<Supply> supplies = SupplyReader.read(book);

        OrderReader orders = new OrderReader(book, products);
        HoldReader.read(book, orders, resources, absences, skills, activities);
        CapacityReader.read(book, orders, resources);
        ActivityDatesReader.read(book, orders);

        Now now = new Now(book);
        NamedCrews crews = new NamedCrews(book, resources, skills);
        FixedActivities fixed = new FixedActivities(book);
        List<Progress> progress = ProgressReader.read(book, orders, now, crews, fixed);
        List<Pin> pins = PinReader.read(book, orders, now, crews, fixed);
        fixed.checkLinks(pins);

        book.faults.throwIfAny();
        LikelySlips.note(book);
        TimeFormat timeline = Objects.requireNonNull(book.timeline());
        return Scenario.builder(timeline.start())
                .name(name)
                .zone(timeline.zone())
                .origin(origin)
                .costs(costs)
                .shifts(shifts.shifts())
                .absences(absences.absences())
                .resources(resources.resources())
                .qualifications(qualifications)
                .products(products.all())
                .orders(orders.orders())
                .supplies(supplies)
                .now(now.time())
                .pins(pins)
                .progress(progress)
                .build();
    }

    private static Costs costs(ParsedTables book) {
        List<Row> rows = book.rows(HallSchema.COSTS);
        if (rows.isEmpty()) {
            return Costs.NONE;
        }
        Row row = rows.get(0);
        if (rows.size() > 1) {
            book.duplicate("A row of 'costs'", rows.get(1).place(), row.place(), "Put the prices in one row.");
        }
        if (row.get(Column.PERIOD, Time.DAY) == 0) {
            row.reject(Column.PERIOD, "is no time at all", "Give the time that penalties are quoted for, such as 24h.");
        }
        return new Costs(
                row.get(Column.ADMIN_RATE, 0.0), row.get(Column.OVERHEAD_RATE, 0.0), row.get(Column.PERIOD, Time.DAY));
    }
}
