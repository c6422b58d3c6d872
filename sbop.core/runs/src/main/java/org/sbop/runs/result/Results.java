package org.sbop.runs.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.cluster.Peers;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Move;
import org.sbop.api.result.Result;
import org.sbop.api.result.Risk;
import org.sbop.api.result.RiskAnalyzer;
import org.sbop.api.result.Search;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Request;
import org.sbop.runs.request.PreparedRequest;

/** Turns outcomes into verified results. */
public final class Results {
    private static final int FAULTS_SHOWN = 20;

    private Results() {}

    public static boolean workable(Outcome outcome) {
        return outcome.complete() && outcome.violation() == 0;
    }

    public static NoScheduleException noSchedule(String lead, Outcome outcome, PreparedRequest setup) {
        return noSchedule(
                Stream.concat(Stream.of(lead), setup.warnings.stream()).collect(Collectors.joining(" ")), outcome);
    }

    public static NoScheduleException noSchedule(String lead, Outcome outcome) {
        return new NoScheduleException(
                lead + outcome.problem().map(fault -> " " + fault).orElse(""));
    }

    /** Throws unless the outcome can be worked and passes the verifier. */
    public static Result of(PreparedRequest setup, Outcome outcome, @Nullable Search search, List<String> notes) {
        if (!workable(outcome)) {
            throw noSchedule("The plan gives no schedule that can be worked.", outcome, setup);
        }
        Scenario scenario = setup.scenario();
        Schedule schedule = outcome.schedule();
        Figures figures = setup.services.costModel.figures(setup.network, outcome);
        List<String> faults = setup.services.verifier.verify(scenario, schedule, figures);
        if (!faults.isEmpty()) {
            throw new NoScheduleException("The schedule failed verification, which is a fault in SBOP or a plug-in:\n  "
                    + faults.stream().limit(FAULTS_SHOWN).collect(Collectors.joining("\n  "))
                    + (faults.size() > FAULTS_SHOWN ? "\n  and " + (faults.size() - FAULTS_SHOWN) + " more." : ""));
        }
        List<Move> moves = setup.request
                .previous()
                .map(previous -> Moves.between(previous, schedule, scenario))
                .orElse(null);
        return new Result(
                scenario,
                schedule,
                figures,
                search,
                null,
                moves,
                Stream.concat(setup.warnings.stream(), notes.stream()).toList());
    }

    /** Adds the replications that the request asks for. */
    public static Result withRisk(PreparedRequest setup, Result result, Plan plan) {
        RiskAnalyzer analyzer = setup.riskAnalyzer;
        if (analyzer == null) {
            return result;
        }
        // A placement would see each replication's durations coming; the hall only knows the schedule.
        Plan worked = plan;
        if (plan.method() == Plan.Method.PLACEMENT) {
            worked = Plan.replaying(setup.network, result.schedule());
            System.arraycopy(plan.qualifications(), 0, worked.qualifications(), 0, plan.qualifications().length);
        }
        Request request = setup.request;
        List<String> notes = new ArrayList<>(result.notes());
        Peers peers = setup.services.peers;
        Risk risk = peers == null
                ? analyzer.analyze(worked, request.replications(), request.seed(), request.threads())
                : analyzer.summarize(
                        setup.scenario(),
                        request.seed(),
                        peers.replicate(request, worked, analyzer.sampler(worked, request.seed()), notes::add));
        return new Result(
                result.scenario(), result.schedule(), result.figures(), result.search(), risk, result.moves(), notes);
    }
}
