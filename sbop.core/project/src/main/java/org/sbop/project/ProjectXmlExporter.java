package org.sbop.project;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.io.Exporter;
import org.sbop.api.result.Result;
import org.sbop.project.export.ProjectXml;

/** The schedule as Microsoft Project XML. */
@Component(property = "name=project-xml")
public final class ProjectXmlExporter implements Exporter {
    @Override
    public String description() {
        return "Microsoft Project XML";
    }

    @Override
    public String ending() {
        return ".xml";
    }

    @Override
    public String mediaType() {
        return "application/xml";
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        try (BundleClassLoading loader = new BundleClassLoading()) {
            new ProjectXml(result).write(out);
        }
    }
}
