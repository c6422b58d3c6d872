package org.sbop.http.scenario;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sbop.api.io.Formats;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;
import org.sbop.http.protocol.Call;
import org.sbop.http.support.Content;

/** The forms in which scenarios can be read and written now. */
public record FileForms(Formats formats) {
    public interface FileWriting {
        void write(String fileName, OutputStream out) throws IOException;
    }

    public List<String> uploads() {
        return formats.forms().stream()
                .flatMap(form -> form.endings().stream())
                .distinct()
                .sorted()
                .toList();
    }

    public List<String> downloads() {
        return List.copyOf(writable().keySet());
    }

    public List<String> kinds() {
        return formats.schemas().stream().map(Schema::kind).toList();
    }

    /** By their usual ending, without its dot. */
    private Map<String, Formats.Form> writable() {
        Map<String, Formats.Form> forms = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        formats.forms().stream()
                .filter(Formats.Form::writable)
                .forEach(form -> forms.put(form.endings().get(0).substring(1), form));
        return forms;
    }

    public void send(Call call, String stem, String format, FileWriting content) throws IOException {
        Formats.Form form = writable().get(format);
        if (form == null) {
            throw new BadInputException(
                    "format",
                    "There is no form '" + format + "' to write.",
                    "There are: " + String.join(", ", downloads()) + ".");
        }
        String name = stem + form.endings().get(0);
        call.named(name).send(form.mediaType(), Content.collect(out -> content.write(name, out)));
    }
}
