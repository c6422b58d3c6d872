package org.sbop.api.model;

/** Checks who is there and able when: shifts, absences and qualifications. */
final class CalendarCheck {
    private final ResourceIndex index;

    CalendarCheck(ResourceIndex index) {
        this.index = index;
    }

    void check(Scenario scenario, Site root) {
        root.each("shifts", scenario.shifts(), CalendarCheck::shift);
        root.each("absences", scenario.absences(), (absence, site) -> {
            site.ordered(absence.span().start(), absence.span().end());
            if (!index.isCalendar(absence.who()) || index.find(absence.who()) != null) {
                subject(absence.who(), site);
            }
        });
        root.each("qualifications", scenario.qualifications(), (row, site) -> {
            subject(row.who(), site);
            site.ordered(row.valid().start(), row.valid().end());
            site.level(row.skill(), row.level());
            if (row.when() != Qualification.Condition.ALWAYS && Double.isNaN(row.threshold())) {
                site.fault("The threshold is NaN.", "Give a number.");
            }
            ResourceCheck.offered(index, row.skill(), site);
        });
    }

    private static void shift(Shift shift, Site site) {
        if (shift.from() < 0 || shift.from() > Time.DAY || shift.to() <= shift.from() || shift.to() > 7 * Time.DAY) {
            site.fault(
                    "The shift runs from " + Time.format(shift.from()) + " to " + Time.format(shift.to())
                            + " after midnight.",
                    "Let it begin within the day, and end later, within a week; 30h is 06:00 on the next day.");
        }
    }

    private void subject(String who, Site site) {
        Resource resource = who.contains("#") && index.find(who) == null
                ? index.unit(who, Resource::max, site)
                : index.resource(who, site);
        if (resource != null && !ResourceIndex.isOrdinary(resource)) {
            site.fault(
                    "'" + who + "' is " + ResourceIndex.kindOf(resource)
                            + ", which has neither absences nor qualifications.",
                    "Remove the row.");
        }
    }
}
