package org.sbop.project.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.mpp.MPPReader;
import org.mpxj.mspdi.MSPDIReader;
import org.mpxj.primavera.PrimaveraPMFileReader;
import org.mpxj.primavera.PrimaveraXERFileReader;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.project.conversion.Notes;
import org.sbop.project.conversion.UniqueNames;

/** Picks MPXJ's reader. MPXJ gets only bytes, never a path, so it can open no other file. */
public final class ProjectReader {
    private static final String REMEDY = "Open it in the program that wrote it, and save or export it again.";

    private ProjectReader() {}

    public static List<ProjectFile> read(Source source, Notes notes) throws IOException {
        String name = source.name().toLowerCase(Locale.ROOT);
        if (!name.matches("(?s).*\\.(mpp|xml|xer)")) {
            throw notes.fault("This is no Project or Primavera file.", "Name one that ends in .mpp, .xml or .xer.");
        }
        byte[] bytes = source.bytes();
        try {
            List<ProjectFile> projects =
                    name.endsWith(".mpp") ? mpp(bytes) : name.endsWith(".xer") ? xer(bytes, notes) : xml(bytes, notes);
            if (projects.isEmpty()) {
                throw notes.fault("It holds no project.", REMEDY);
            }
            return projects;
        } catch (MPXJException e) {
            if (MPXJException.PASSWORD_PROTECTED.equals(e.getMessage())
                    || MPXJException.PASSWORD_PROTECTED_ENTER_PASSWORD.equals(e.getMessage())) {
                throw notes.fault("It is protected by a password.", "Save a copy without one.");
            }
            throw damaged(source.name(), e);
        }
    }

    public static BadInputException damaged(String file, Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; depth < 10 && root.getCause() != null; depth++) {
            root = root.getCause();
        }
        // The texts of other exceptions speak of Java, not of the file.
        boolean telling =
                root instanceof MPXJException || root instanceof DateTimeException || root instanceof ParseException;
        BadInputException fault = new BadInputException(
                file,
                "The file is damaged, or is not what its ending says"
                        + (telling ? ": " + UniqueNames.shortened(String.valueOf(root.getMessage())) : "") + ".",
                REMEDY);
        fault.initCause(failure);
        return fault;
    }

    private static List<ProjectFile> mpp(byte[] bytes) throws MPXJException {
        MPPReader reader = new MPPReader();
        reader.setReadPresentationData(false);
        try {
            return List.of(reader.read(new ByteArrayInputStream(bytes)));
        } catch (OutOfMemoryError e) {
            // A damaged length asks for one huge array.
            throw new MPXJException("it asks for more memory than Java has");
        }
    }

    private static List<ProjectFile> xml(byte[] bytes, Notes notes) throws MPXJException {
        XmlCheck check = XmlCheck.of(bytes, notes);
        InputStream in = utf8(new String(bytes, check.charset()).replaceFirst("^\uFEFF?(<\\?xml[^>]*>)?", ""));
        if (check.primavera()) {
            PrimaveraPMFileReader reader = new PrimaveraPMFileReader();
            reader.setLinkCrossProjectRelations(true);
            return exported(reader.readAll(in), notes);
        }
        MSPDIReader reader = new MSPDIReader();
        reader.setIgnoreErrors(false);
        return List.of(reader.read(in));
    }

    private static List<ProjectFile> xer(byte[] bytes, Notes notes) throws MPXJException {
        String text = decoded(bytes).replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
        if (!text.startsWith("ERMHDR") || !text.contains("\n%E")) {
            throw notes.fault("It does not begin with ERMHDR and end with %E, as a whole XER file does.", REMEDY);
        }
        PrimaveraXERFileReader reader = new PrimaveraXERFileReader();
        reader.setCharset(StandardCharsets.UTF_8);
        reader.setIgnoreErrors(false);
        reader.setLinkCrossProjectRelations(true);
        List<ProjectFile> projects = reader.readAll(utf8(text));
        long links = text.lines()
                .dropWhile(line -> !line.equals("%T\tTASKPRED"))
                .skip(2)
                .takeWhile(line -> line.startsWith("%R"))
                .count();
        long read = projects.stream()
                .flatMap(project -> project.getTasks().stream())
                .mapToLong(task -> task.getPredecessors().size())
                .sum();
        if (read < links) {
            notes.add("Links to activities that are not in the file are left out: " + (links - read));
        }
        return exported(projects, notes);
    }

    /** A Primavera file also holds baselines, and stubs of the projects that its own are linked to. */
    private static List<ProjectFile> exported(List<ProjectFile> all, Notes notes) {
        List<ProjectFile> projects = new ArrayList<>();
        for (ProjectFile project : all) {
            ProjectProperties properties = project.getProjectProperties();
            if (projects.isEmpty() || (properties.getExportFlag() && !properties.getProjectIsBaseline())) {
                projects.add(project);
            } else {
                notes.add(
                        "Baselines and external projects are left out",
                        UniqueNames.of(properties.getName(), "project"));
            }
        }
        return projects;
    }

    private static String decoded(byte[] bytes) {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        try {
            return (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private static InputStream utf8(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
