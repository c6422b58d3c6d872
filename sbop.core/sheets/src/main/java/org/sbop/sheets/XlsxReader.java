package org.sbop.sheets;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.io.Tables;

/**
 * Reads the parts of a workbook. fastexcel's reader is not used, because it shows neither merged cells nor hidden
 * columns, and gives a formula that was never calculated as an empty text.
 */
final class XlsxReader {
    /**
     * What all sheets share.
     *
     * @param uncalculated whether the program that wrote it left the formulas to the next one
     */
    record Shared(List<String> strings, List<Style> styles, LocalDate epoch, boolean uncalculated) {}

    /** How a cell looks, as far as that may change its meaning. */
    record Style(CellFormat format, boolean struck) {
        static final Style PLAIN = new Style(CellFormat.GENERAL, false);
    }

    private record Link(String type, String part) {}

    private record Tab(String name, String link, boolean hidden) {}

    static final LocalDate EPOCH_1900 = LocalDate.of(1899, 12, 30);
    private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);

    private final String name;
    private final Archive archive;
    private final Harvest harvest;

    XlsxReader(String name, Archive archive) {
        this.name = name;
        this.archive = archive;
        harvest = new Harvest(name);
    }

    Tables read() throws IOException, XMLStreamException {
        String main = part(links(""), "officeDocument").orElseThrow(() -> new ZipException("it holds no workbook"));
        List<Tab> tabs = new ArrayList<>();
        boolean from1904 = false;
        boolean uncalculated = false;
        for (Xml xml = new Xml(archive.read(main)); xml.nextWithin(0); ) {
            switch (xml.name()) {
                case "workbookPr" -> from1904 |= xml.flag("date1904");
                case "calcPr" -> uncalculated = xml.flag("fullCalcOnLoad");
                case "sheet" ->
                    tabs.add(new Tab(
                            xml.attribute("name"),
                            xml.attribute("id"),
                            xml.attribute("state").endsWith("idden")));
                default -> {}
            }
        }
        if (tabs.isEmpty()) {
            throw new ZipException("it has no sheets");
        }
        Map<String, Link> links = links(main);
        Shared shared = new Shared(strings(links), styles(links), from1904 ? EPOCH_1904 : EPOCH_1900, uncalculated);
        for (Tab tab : tabs) {
            read(tab, links.get(tab.link()), shared);
        }
        return harvest.tables();
    }

    private void read(Tab tab, @Nullable Link link, Shared shared) throws IOException, XMLStreamException {
        if (link == null) {
            throw new ZipException("the sheet '" + tab.name() + "' is missing");
        }
        if (link.type().equals("worksheet") && !tab.name().startsWith("#")) {
            Place place = new Place(name + ", sheet '" + tab.name() + "'", 0, 0, true);
            Cell.Sheet sheet = new SheetReader(new Xml(archive.read(link.part())), place, shared, harvest).read();
            harvest.add(tab.name(), sheet);
            if (tab.hidden() && !sheet.rows().isEmpty()) {
                harvest.note(place + ": The sheet is hidden, and is treated like any other.");
            }
        }
    }

    /** What a part refers to, by id. Only other parts are ever opened. */
    private Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        for (Xml xml = new Xml(archive.read(folder + "_rels/" + part.substring(folder.length()) + ".rels"));
                xml.nextWithin(0); ) {
            if (xml.name().equals("Relationship")) {
                String type = xml.attribute("Type");
                String target = xml.attribute("Target");
                String path = target.startsWith("/") ? target.substring(1) : folder + target;
                links.put(
                        xml.attribute("Id"),
                        new Link(
                                type.substring(type.lastIndexOf('/') + 1),
                                path.replaceAll("[^/]++/\\.\\./|(?<![^/])\\./", "")));
            }
        }
        return links;
    }

    private static Optional<String> part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst();
    }

    private List<String> strings(Map<String, Link> links) throws IOException, XMLStreamException {
        List<String> strings = new ArrayList<>();
        Optional<String> part = part(links, "sharedStrings");
        if (part.isPresent()) {
            Harvest own = new Harvest(name);
            for (Xml xml = new Xml(archive.read(part.get())); xml.nextWithin(0); ) {
                if (xml.name().equals("si")) {
                    own.count(1);
                    strings.add(xml.richText());
                }
            }
        }
        return strings;
    }

    private List<Style> styles(Map<String, Link> links) throws IOException, XMLStreamException {
        List<Style> styles = new ArrayList<>();
        Optional<String> part = part(links, "styles");
        if (part.isPresent()) {
            Map<Integer, CellFormat> byId = new HashMap<>();
            Set<Integer> struckFonts = new HashSet<>();
            int font = -1;
            String section = "";
            for (Xml xml = new Xml(archive.read(part.get())); xml.nextWithin(0); ) {
                if (xml.depth() == 2) {
                    section = xml.name();
                } else if (section.equals("numFmts") && xml.name().equals("numFmt")) {
                    byId.put(xml.number("numFmtId", 0), CellFormat.of(xml.attribute("formatCode")));
                } else if (section.equals("fonts") && xml.name().equals("font")) {
                    font++;
                } else if (section.equals("fonts")
                        && xml.name().equals("strike")
                        && (xml.attribute("val").isEmpty() || xml.flag("val"))) {
                    struckFonts.add(font);
                } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
                    styles.add(new Style(
                            byId.computeIfAbsent(xml.number("numFmtId", 0), CellFormat::builtIn),
                            struckFonts.contains(xml.number("fontId", 0))));
                }
            }
        }
        return styles;
    }
}
