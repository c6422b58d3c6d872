package org.sbop.runs.request;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.sbop.api.design.Settings;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.run.Request;

/** Refuses settings that make no sense, all at once. */
public final class RequestCheck {
    private static final int MOST_THREADS = 1024;

    private final List<Fault> faults = new ArrayList<>();

    private RequestCheck() {}

    public static void require(Request request) {
        RequestCheck check = new RequestCheck();
        check.limits(request.time(), request.evaluations(), request.target(), request.threads());
        check.replications(request.replications());
        check.objectives(request);
        check.simulation(request);
        check.replanning(request);
        check.throwIfAny();
    }

    public static void require(Settings settings) {
        RequestCheck check = new RequestCheck();
        check.limits(settings.time(), settings.evaluations(), settings.target(), settings.threads());
        check.replications(settings.replications());
        check.throwIfAny();
    }

    private void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    private void limits(
            Optional<Duration> timeLimit, Optional<Long> evaluations, Optional<Double> goodEnough, int threads) {
        timeLimit
                .filter(time -> time.isNegative() || time.isZero())
                .ifPresent(time -> add(
                        "--time",
                        "The time limit is " + Time.format(time.toSeconds()) + ".",
                        "Give a time above 0, such as 10s."));
        evaluations
                .filter(count -> count < 1)
                .ifPresent(
                        count -> add("--evaluations", "The limit on evaluations is " + count + ".", "Give 1 or more."));
        goodEnough
                .filter(target -> !Double.isFinite(target))
                .ifPresent(target -> add("--target", "The target is " + target + ".", "Give a number."));
        if (threads < 1 || threads > MOST_THREADS) {
            add("--threads", "The number of threads is " + threads + ".", "Give 1 to " + MOST_THREADS + ".");
        }
    }

    private void objectives(Request request) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        request.objectives().stream()
                .filter(name -> !seen.add(name.strip()))
                .forEach(name -> add("--objective", "'" + name + "' is named twice.", "Name each objective once."));
        if (seen.size() > 1 && request.target().isPresent()) {
            add(
                    "--target",
                    "A target is a value of one objective, and there are " + seen.size() + ".",
                    "Leave the target out, or name one objective.");
        }
    }

    private void replications(int count) {
        if (count < 0 || count == 1) {
            add(
                    "--replications",
                    "The number of replications is " + count + ".",
                    "A confidence interval needs 2 or more; try 100.");
        }
    }

    private void simulation(Request request) {
        if (request.forecast() < 0 || request.forecast() > Time.HORIZON) {
            add(
                    "--forecast",
                    "The forecast window is " + Time.format(request.forecast()) + ".",
                    "Give a duration such as 1h.");
        } else if (request.forecast() > 0 && request.method() == Plan.Method.PLACEMENT) {
            add("--forecast", "Placement has no forecast.", "Use dispatching, or leave the forecast out.");
        }
    }

    private void replanning(Request request) {
        request.now()
                .filter(now -> now < 0 || now > Time.HORIZON)
                .ifPresent(now -> add(
                        "--now",
                        "The time now is " + request.scenario().dateTime(now) + ".",
                        "Give a time within 30 years after the scenario's start, "
                                + request.scenario().dateTime(0) + "."));
        request.stability().ifPresent(stability -> {
            if (!Double.isFinite(stability) || stability < 0) {
                add("--stability", "The stability is " + stability + ".", "Give 0 or more.");
            } else if (request.previous().isEmpty()) {
                add(
                        "--stability",
                        "There is no previous result to stay close to.",
                        "Give the previous result too, or leave the stability out.");
            }
        });
        request.plan().ifPresent(schedule -> earlier("--plan", schedule, request.scenario()));
        request.front().forEach(schedule -> earlier("--plan", schedule, request.scenario()));
        request.previous().ifPresent(schedule -> earlier("--previous", schedule, request.scenario()));
    }

    private void earlier(String option, Schedule schedule, Scenario scenario) {
        String remedy = "Give a result that SBOP wrote for this hall.";
        Set<TaskId> seen = new HashSet<>();
        for (Schedule.Entry entry : schedule.entries()) {
            String name = "'" + entry.task().order() + "/" + entry.task().activity() + "'";
            if (!seen.add(entry.task())) {
                add(option, name + " is listed twice.", remedy);
            } else if (entry.mode() < 0) {
                add(option, name + " has mode " + (entry.mode() + 1) + ".", remedy);
            } else if (entry.start() < -Time.HORIZON || entry.end() < entry.start() || entry.end() > Time.HORIZON) {
                add(
                        option,
                        name + " runs from " + scenario.dateTime(entry.start()) + " to "
                                + scenario.dateTime(entry.end()) + ".",
                        remedy);
            }
        }
    }

    private void add(String option, String problem, String remedy) {
        faults.add(new Fault(option, problem, remedy));
    }
}
