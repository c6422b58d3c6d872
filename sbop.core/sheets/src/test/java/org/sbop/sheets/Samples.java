package org.sbop.sheets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sbop.api.io.Document;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.formats.FileFormats;

/** Builds files in memory, and reads them. */
final class Samples {
    static final Formats FORMATS = FileFormats.builtIn().with(new XlsxFormat(), new CsvFormat());
    static final List<String> FORMS = List.of("s.yaml", "s.json", "s.xlsx", "s.zip");

    private Samples() {}

    static Document example(String name) {
        return FORMATS.read(Source.of(Path.of("../../examples", name)));
    }

    static byte[] written(Document document, String name) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FORMATS.write(document, name, out);
        return out.toByteArray();
    }

    /** The whole content, without where it came from. */
    static String content(Document document) throws IOException {
        return new String(written(document, "s.yaml"), StandardCharsets.UTF_8);
    }

    static List<String> faults(Source source) {
        try {
            FORMATS.read(source);
            return List.of();
        } catch (BadInputException e) {
            return e.faults().stream().map(Fault::toString).toList();
        }
    }

    static byte[] zip(Map<String, String> files, Charset charset) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(charset));
            }
        }
        return out.toByteArray();
    }

    static Source zip(String name, Map<String, String> files) throws IOException {
        return Source.of(name, zip(files, StandardCharsets.UTF_8));
    }

    static Map<String, String> unzip(byte[] bytes) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Archive archive = Archive.open("s", bytes)) {
            for (String file : archive.files()) {
                files.put(file, new String(archive.read(file), StandardCharsets.UTF_8));
            }
        }
        return files;
    }
}
