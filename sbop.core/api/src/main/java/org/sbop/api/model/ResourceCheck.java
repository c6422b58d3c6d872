package org.sbop.api.model;

import java.util.HashMap;
import java.util.Map;

/** Checks the resources. */
final class ResourceCheck {
    private final ResourceIndex index;

    ResourceCheck(ResourceIndex index) {
        this.index = index;
    }

    void check(Scenario scenario, Site root) {
        Map<String, Site> seen = new HashMap<>();
        root.each("resources", scenario.resources(), (resource, site) -> {
            site.unique("resource", resource.id(), seen);
            int hash = resource.id().lastIndexOf('#');
            if (hash >= 0 && index.find(resource.id().substring(0, hash)) != null) {
                site.fault(
                        "The id '" + resource.id() + "' reads like a unit of another resource.",
                        "Rename the resource.");
            }
            String calendar = resource.calendar();
            if (calendar != null && !index.isCalendar(calendar)) {
                site.fault("There is no calendar '" + calendar + "'.", "Add its shifts, or correct the name.");
            }
            counts(resource, site);
            skills(resource, site);
            rates(resource.rates(), site);
            Resource.Breakdowns breakdowns = resource.breakdowns();
            if (breakdowns != null) {
                site.range("The mean time between failures", breakdowns.meanTimeBetween(), 1, Integer.MAX_VALUE);
                site.duration("The mean time to repair", breakdowns.meanRepairTime());
            }
            if (!ResourceIndex.isOrdinary(resource)) {
                plain(resource, site);
            }
        });
    }

    private static void counts(Resource resource, Site site) {
        int most = resource.renewable() ? ResourceIndex.MOST_UNITS : Integer.MAX_VALUE;
        site.range("The count", resource.count(), 0, most);
        site.range("The number of subcontractors", resource.subcontractors(), 0, most);
        if (resource.count() < 0 || resource.count() > most) {
            return;
        }
        if (resource.min() < 0
                || resource.min() > resource.count()
                || resource.pool() < resource.count()
                || resource.max() < resource.pool()
                || resource.max() > most) {
            site.fault(
                    "'" + resource.id() + "' has min " + resource.min() + ", count " + resource.count() + ", pool "
                            + resource.pool() + " and max " + resource.max() + ".",
                    "Keep 0 <= min <= count <= pool <= max <= " + most + ".");
        }
    }

    private void skills(Resource resource, Site site) {
        resource.skills().forEach((skill, level) -> {
            site.level(skill, level);
            if (!skill.equals(resource.id())) {
                offered(index, skill, site);
            }
        });
    }

    /** Only a budget or per-order resource itself has its id as a skill. */
    static void offered(ResourceIndex index, String skill, Site site) {
        Resource namesake = index.find(skill);
        if (namesake != null && !ResourceIndex.isOrdinary(namesake)) {
            site.fault(
                    "The skill '" + skill + "' has the name of " + ResourceIndex.kindOf(namesake) + ".",
                    "Rename one of the two.");
        }
    }

    private static void rates(Resource.Rates rates, Site site) {
        site.amount("The regular rate", rates.regular());
        site.amount("The overtime rate", rates.overtime());
        site.amount("The special rate", rates.special());
        site.amount("The idle rate", rates.idle());
        site.amount("The lease rate", rates.lease());
    }

    private static void plain(Resource resource, Site site) {
        String extra = null;
        if (resource.calendar() != null) {
            extra = "the calendar '" + resource.calendar() + "'";
        } else if (!resource.skills().equals(Map.of(resource.id(), 1.0))) {
            extra = "the skills " + resource.skills() + " in place of its id at level 1";
        } else if (resource.subcontractors() > 0) {
            extra = resource.subcontractors() + " subcontractors";
        } else if (resource.renewable() && resource.rates().idle() > 0) {
            extra = "the idle rate " + resource.rates().idle();
        } else if (resource.max() > resource.count()) {
            extra = "room for " + resource.max() + " units";
        }
        if (extra != null) {
            site.fault(
                    "'" + resource.id() + "' is " + ResourceIndex.kindOf(resource) + ", and cannot have " + extra + ".",
                    "Remove that.");
        }
    }
}
