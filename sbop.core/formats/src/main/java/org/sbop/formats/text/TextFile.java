package org.sbop.formats.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;

/** Reads text files, and words what can go wrong with that. */
public final class TextFile {
    private TextFile() {}

    public static String read(Source source) throws IOException {
        return read(source, note -> {});
    }

    /** The text, not blank. */
    public static String read(Source source, Consumer<String> notes) throws IOException {
        String text = source.text(notes);
        if (text.isBlank()) {
            throw empty(source.name());
        }
        return text;
    }

    static BadInputException empty(String name) {
        return new BadInputException(
                name + ":1", "The file is empty.", "Check that it is the right file, and was saved.");
    }

    public static BadInputException unreadable(String name, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new BadInputException(name, "There is no such file.", "Check its name and folder.");
        }
        if (isFolder(name)) {
            return new BadInputException(name, "This is a folder.", "Name a file.");
        }
        if (cause instanceof AccessDeniedException) {
            return new BadInputException(name, "You may not read this file.", "Check its permissions.");
        }
        return new BadInputException(
                name, "The file cannot be read: " + cause.getMessage() + ".", "Check its name and folder.");
    }

    public static int lineAt(String text, int index) {
        return 1 + (int) text.chars().limit(index).filter(next -> next == '\n').count();
    }

    public static String codeOf(int character) {
        return String.format(Locale.ROOT, "U+%04X", character);
    }

    private static boolean isFolder(String name) {
        try {
            return Files.isDirectory(Path.of(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
