package org.sbop.sheets;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through one XML part of a workbook. Document types are refused, so no entity is ever resolved. */
final class Xml {
    private static final int DEEPEST = 100;
    private static final int LONGEST_TEXT = 1 << 20;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader reader;
    private int depth;

    Xml(byte[] part) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs count every &amp; against limits that are meant for declared entities.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        reader = factory.createXMLStreamReader(decoded(part));
    }

    /** Given bytes, the JDK's parser would print to standard error where they are not UTF-8. */
    private static Reader decoded(byte[] part) {
        boolean wide = part.length > 1 && (part[0] == (byte) 0xFF || part[0] == (byte) 0xFE);
        int mark = part.length > 2 && part[0] == (byte) 0xEF ? 3 : 0;
        return new InputStreamReader(
                new ByteArrayInputStream(part, mark, part.length - mark),
                (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder());
    }

    /** Moves to the next element within the one at that depth; 0 is the document. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && reader.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private int step() throws XMLStreamException {
        int event = reader.next();
        if (event == XMLStreamConstants.DTD) {
            throw new XMLStreamException("it declares a document type, which no workbook has");
        }
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
            throw new XMLStreamException("it is nested more than " + DEEPEST + " deep");
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }

    int depth() {
        return depth;
    }

    String name() {
        return reader.getLocalName();
    }

    /** In any namespace; empty if it is absent. */
    String attribute(String name) {
        return Objects.toString(reader.getAttributeValue(null, name), "");
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    int number(String name, int otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : Integer.parseInt(value);
    }

    /** All text up to the end of this element. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
            if (text.length() > LONGEST_TEXT) {
                throw new XMLStreamException("a cell has more than " + LONGEST_TEXT + " characters");
            }
        }
        return text.toString();
    }

    /** The runs of a string, without the hints on how to pronounce it. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (name().equals("t")) {
                text.append(text());
            } else if (name().equals("rPh")) {
                text();
            }
        }
        return unescaped(text.toString());
    }

    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** Excel's escapes for what XML cannot hold, and for text that looks like one. */
    static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_").codePoints().forEach(next -> {
            boolean unfit = (next < ' ' && next != '\n' && next != '\t') || next == 0xFFFE || next == 0xFFFF;
            escaped.append(unfit ? String.format(Locale.ROOT, "_x%04X_", next) : Character.toString(next));
        });
        return escaped.toString();
    }
}
