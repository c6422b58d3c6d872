package org.sbop.project;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.io.ProjectFiles;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.api.io.Source;
import org.sbop.api.io.Tables;
import org.sbop.api.model.BadInputException;
import org.sbop.project.conversion.Conversion;
import org.sbop.project.conversion.Notes;
import org.sbop.project.file.ProjectReader;

/** Microsoft Project and Primavera files as scenarios. MPXJ is loaded when the first one is read. */
@Component(property = "name=project")
public final class ProjectFormat implements ScenarioFormat, ProjectFiles {
    @Override
    public List<String> endings() {
        return List.of(".mpp", ".xml", ".xer");
    }

    @Override
    public Tables read(Source source) {
        return read(source, true).tables();
    }

    @Override
    public Dated read(Source source, boolean limits) {
        Notes notes = new Notes(source.name());
        try (BundleClassLoading loader = new BundleClassLoading()) {
            return new Conversion(ProjectReader.read(source, notes), notes, limits);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException e) {
            String reason = e instanceof NoSuchFileException ? "there is no such file" : e.getMessage();
            throw new BadInputException(source.name(), "It cannot be read: " + reason + ".", "Check its name.");
        } catch (RuntimeException | StackOverflowError e) {
            // MPXJ takes a file's numbers and references on trust, and parses much of it only when asked.
            throw ProjectReader.damaged(source.name(), e);
        }
    }
}
