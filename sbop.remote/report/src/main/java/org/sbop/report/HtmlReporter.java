package org.sbop.report;

import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Designer;
import org.sbop.api.io.Reporter;
import org.sbop.api.plan.Simulator;
import org.sbop.api.result.Explainer;
import org.sbop.api.result.Result;

/** Writes a result as one page that holds its data, scripts and styles. */
@Component
public final class HtmlReporter implements Reporter {
    private final Simulator simulator;
    private final Designer designer;
    private final @Nullable Explainer explainer;

    /** Without an explainer, the page has no critical chains. */
    @Activate
    public HtmlReporter(
            @Reference Simulator simulator,
            @Reference Designer designer,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    Explainer explainer) {
        this.simulator = simulator;
        this.designer = designer;
        this.explainer = explainer;
    }

    @Override
    public void write(Result result, Writer out) throws IOException {
        Page.write(new ViewBuilder(result, simulator, explainer).build(), out);
    }

    @Override
    public void write(DesignResult result, Writer out) throws IOException {
        Page.write(DesignView.of(result, designer.present(result)), out);
    }

    @Override
    public void writeView(DesignResult result, Writer out) throws IOException {
        Page.writeJson(DesignView.of(result, designer.present(result)), out);
    }

    @Override
    public void writeView(Result result, Writer out) throws IOException {
        Page.writeJson(new ViewBuilder(result, simulator, explainer).build(), out);
    }
}
