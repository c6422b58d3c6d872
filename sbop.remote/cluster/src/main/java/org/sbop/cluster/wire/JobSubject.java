package org.sbop.cluster.wire;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Formats;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.run.Request;

/** What a job is about, as plain data. The seed and the time come with each worker's own start. */
public sealed interface JobSubject {
    /** A {@link Request}, without what each member has of its own. */
    record HallSearch(
            Scenario scenario,
            List<String> rules,
            Optional<String> selector,
            Optional<String> modeSelector,
            Plan.Method method,
            int forecast,
            boolean conditionalQualifications,
            List<String> objectives,
            Optional<String> strategy,
            Map<String, String> parameters,
            Optional<Double> target,
            Optional<Schedule> plan,
            List<Schedule> front,
            Optional<Schedule> previous,
            Optional<Integer> now,
            Optional<Double> stability)
            implements JobSubject {

        public static HallSearch of(Request request) {
            return new HallSearch(
                    request.scenario(),
                    request.rules(),
                    request.selector(),
                    request.modeSelector(),
                    request.method(),
                    request.forecast(),
                    request.conditionalQualifications(),
                    request.objectives(),
                    request.strategy(),
                    request.parameters(),
                    request.target(),
                    request.plan(),
                    request.front(),
                    request.previous(),
                    request.now(),
                    request.stability());
        }

        public Request.Builder request() {
            return Request.of(scenario)
                    .rules(rules)
                    .selector(selector.orElse(null))
                    .modeSelector(modeSelector.orElse(null))
                    .method(method)
                    .forecast(forecast)
                    .conditionalQualifications(conditionalQualifications)
                    .objectives(objectives)
                    .strategy(strategy.orElse(null))
                    .parameters(parameters)
                    .target(target.orElse(null))
                    .plan(plan.orElse(null))
                    .front(front)
                    .previous(previous.orElse(null))
                    .now(now.orElse(null))
                    .stability(stability.orElse(null));
        }
    }

    record HallReplications(Scenario scenario, PlanData plan) implements JobSubject {}

    /** The scenario travels as its tables in JSON, which the worker's own study reads. */
    record StudySearch(
            String json,
            Optional<String> objective,
            Optional<String> strategy,
            Map<String, String> parameters,
            Optional<Double> target,
            Optional<Design> design,
            List<Design> front)
            implements JobSubject {

        public static StudySearch of(DesignRequest request, Formats formats) {
            Settings settings = request.settings();
            return new StudySearch(
                    StudyText.write(request.scenario(), formats),
                    settings.objective(),
                    settings.strategy(),
                    settings.parameters(),
                    settings.target(),
                    Optional.ofNullable(request.design()),
                    request.front());
        }

        public DesignRequest request(Formats formats) {
            Settings settings = Settings.DEFAULT
                    .objective(objective.orElse(null))
                    .strategy(strategy.orElse(null))
                    .parameters(parameters)
                    .target(target.orElse(null));
            return new DesignRequest(StudyText.read(json, formats), settings, design.orElse(null), front);
        }
    }

    record StudyReplications(String json, Design design) implements JobSubject {}
}
