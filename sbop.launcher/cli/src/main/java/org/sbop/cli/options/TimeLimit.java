package org.sbop.cli.options;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code --time}. A scenario's bare numbers are hours, which nobody means here, so a unit is required. */
public final class TimeLimit implements ITypeConverter<Duration> {
    private static final Pattern PART = Pattern.compile("\\G\\s*(\\d{1,6}(?:\\.\\d+)?)\\s*(ms|s|min|m|h)");

    @Override
    public Duration convert(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        Matcher part = PART.matcher(wanted);
        double millis = 0;
        int end = 0;
        while (part.find()) {
            millis += Double.parseDouble(part.group(1)) * millisIn(part.group(2));
            end = part.end();
        }
        if (wanted.matches("\\d+(\\.\\d+)?")) {
            throw new TypeConversionException(
                    "'" + text + "' has no unit. Write " + wanted + "s for seconds or " + wanted + "m for minutes.");
        }
        if (end < wanted.length() || millis < 1) {
            throw new TypeConversionException(
                    "'" + text + "' is not a time above zero. Write it as 500ms, 10s, 2m30s or 1h.");
        }
        return Duration.ofMillis(Math.round(millis));
    }

    private static int millisIn(String unit) {
        return switch (unit) {
            case "ms" -> 1;
            case "s" -> 1000;
            case "h" -> 3_600_000;
            default -> 60_000;
        };
    }
}
