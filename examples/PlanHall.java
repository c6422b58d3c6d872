import java.nio.file.Path;
import java.time.Duration;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.model.Scenario;
import org.sbop.api.result.Result;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;
import org.sbop.boot.Sbop;

/** SBOP in a plain Java program. See docs/integrating.md. */
public class PlanHall {
    public static void main(String[] arguments) throws Exception {
        try (Sbop sbop = Sbop.start()) {
            Scenario hall = sbop.service(Formats.class).readScenario(Source.of(Path.of(arguments[0])));
            Request request = Request.of(hall).time(Duration.ofSeconds(2)).build();
            Result result = sbop.service(Planner.class).optimize(request).await();
            System.out.println(
                    "The plan costs " + Math.round(result.figures().cost().total()));
        }
    }
}
