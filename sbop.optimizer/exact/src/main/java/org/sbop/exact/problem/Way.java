package org.sbop.exact.problem;

import java.util.List;

/**
 * One way to run a task: a mode, and the crews that have the same pace and the same hours in common.
 *
 * @param work seconds at that pace
 * @param hours when all of such a crew are on duty
 * @param musts of each list, the crew fills at least one role; that gives it this pace, these hours and its pinned units
 */
public record Way(int mode, int work, TimeSet hours, List<Need> needs, List<List<Role>> musts) {
    public record Need(String skill, int count, List<Role> roles) {}

    /** Whether it is settled how many units each group gives. */
    public boolean rigid() {
        return needs.stream().allMatch(need -> need.roles().size() == 1);
    }

    /** Whether the slot is run in this way. */
    public boolean describes(Slot slot) {
        if (slot.mode() != mode || !slot.hasOneCrew()) {
            return false;
        }
        for (Need need : needs) {
            int filled = 0;
            for (Role role : need.roles()) {
                filled += slot.units(role);
            }
            if (filled != need.count()) {
                return false;
            }
        }
        return musts.stream().allMatch(roles -> roles.stream().anyMatch(role -> slot.units(role) > 0));
    }
}
