package org.sbop.project.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Place;
import org.sbop.api.model.BadInputException;
import org.sbop.project.conversion.Notes;
import org.sbop.project.conversion.UniqueNames;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.Locator2;

/**
 * Goes through an XML file before MPXJ does. It refuses a DOCTYPE, and so all entities, and names the line of a value
 * that MPXJ would take for a missing one.
 */
final class XmlCheck extends DefaultHandler2 {
    private static final int DEEPEST = 32;
    private static final Set<String> ROWS =
            Set.of("Task", "Assignment", "PredecessorLink", "Resource", "TimePeriod", "WorkingTime");
    private static final Map<String, Pattern> FORMS = new HashMap<>();

    static {
        form(
                "-?P(\\d+Y)?(\\d+M)?(\\d+D)?(T([\\d.]+H)?([\\d.]+M)?([\\d.]+S)?)?",
                "Duration RemainingDuration Work RemainingWork");
        form(
                "NA|\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d.*",
                "Start Finish ActualStart ActualFinish ConstraintDate Deadline FromDate ToDate");
        form("\\d\\d:\\d\\d:\\d\\d.*", "FromTime ToTime");
        form(
                "-?\\d+",
                "UID PredecessorUID TaskUID ResourceUID CalendarUID OutlineLevel Type ConstraintType LagFormat DurationFormat");
        form("-?[\\d.,]+([eE][+-]?\\d+)?", "LinkLag Units MaxUnits StandardRate OvertimeRate");
    }

    private final Deque<String> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private final Set<String> tasks = new HashSet<>();
    private final Map<String, Integer> predecessors = new LinkedHashMap<>();
    private final Notes notes;
    private @Nullable Locator locator;
    private Charset charset = StandardCharsets.UTF_8;
    private boolean primavera;

    private XmlCheck(Notes notes) {
        this.notes = notes;
    }

    private static void form(String pattern, String elements) {
        Stream.of(elements.split(" ", -1)).forEach(element -> FORMS.put(element, Pattern.compile(pattern)));
    }

    static XmlCheck of(byte[] bytes, Notes notes) {
        XmlCheck check = new XmlCheck(notes);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", check);
            parser.parse(new ByteArrayInputStream(bytes), check);
        } catch (SAXException | IOException e) {
            int line = e instanceof SAXParseException at ? at.getLineNumber() : 0;
            throw new BadInputException(
                    new Place(notes.file, line, 0).toString(),
                    "The XML is damaged: " + UniqueNames.shortened(String.valueOf(e.getMessage())),
                    "Mend it, or export it again.");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        check.predecessors.forEach((task, line) -> {
            if (!check.tasks.contains(task)) {
                notes.add("Links to tasks that are not in the file are left out", "line " + line);
            }
        });
        return check;
    }

    Charset charset() {
        return charset;
    }

    boolean primavera() {
        return primavera;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw fault("It has a DOCTYPE, which no project file has, and which is never followed.", "Remove it.");
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes) {
        if (open.isEmpty()) {
            primavera = name.equals("APIBusinessObjects") || name.equals("BusinessObjects");
            if (!primavera && !name.equals("Project")) {
                throw fault(
                        "This XML begins with <" + UniqueNames.shortened(name)
                                + ">, so it is from neither Microsoft Project nor Primavera.",
                        "Export the project as XML.");
            }
            if (locator instanceof Locator2 located) {
                charset = Charset.forName(located.getEncoding());
            }
        }
        if (open.size() > DEEPEST) {
            throw fault("The XML is nested more than " + DEEPEST + " levels deep.", "Export it again.");
        }
        open.push(name);
        text.setLength(0);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String name, String qualified) {
        open.pop();
        Pattern form = FORMS.get(name);
        if (primavera || form == null || !ROWS.contains(String.valueOf(open.peek()))) {
            return;
        }
        String value = text.toString().strip();
        if (!value.isEmpty() && !form.matcher(value).matches()) {
            throw fault(
                    "'" + UniqueNames.shortened(value) + "' is no value for <" + name + ">.",
                    "Mend it, or export the file again.");
        }
        if (name.equals("PredecessorUID")) {
            predecessors.putIfAbsent(value, line());
        } else if (name.equals("UID") && "Task".equals(open.peek())) {
            tasks.add(value);
        }
    }

    private int line() {
        return locator == null ? 0 : locator.getLineNumber();
    }

    private BadInputException fault(String problem, String remedy) {
        return new BadInputException(new Place(notes.file, line(), 0).toString(), problem, remedy);
    }
}
