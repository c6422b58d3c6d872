package org.sbop.formats.value;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sbop.api.model.Variation;
import org.sbop.formats.text.InvalidValue;
import org.sbop.formats.text.Words;

/** Reads distributions such as {@code triangular(0.8, 1, 1.5)}. */
final class Variations {
    private static final Pattern FORM = Pattern.compile("([^()]++)(?:\\(([^()]*+)\\))?");
    private static final int LARGEST_FACTOR = 1000;

    private Variations() {}

    static Variation parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new InvalidValue(
                    "is not a distribution", "Write it like triangular(0.8, 1, 1.5), lognormal(0.2) or exponential.");
        }
        Variation.Shape shape = Words.choice(parts.group(1).strip(), Variation.Shape.class);
        List<String> names = parameterNames(shape);
        List<String> words = parameters(parts.group(2) == null ? "" : parts.group(2), names.size());
        String usage = "Write " + Words.of(shape)
                + (names.isEmpty() ? " alone." : "(" + String.join(", ", names) + "), as factors of the duration.");
        if (words.size() != names.size() || !words.stream().allMatch(Numbers::isNumber)) {
            throw new InvalidValue("does not have the right parameters", usage);
        }
        List<Double> values = words.stream().map(Numbers::amount).toList();
        if (!values.equals(values.stream().sorted().toList())) {
            throw new InvalidValue("does not rise from low to high", usage);
        }
        if (values.stream().anyMatch(value -> value > LARGEST_FACTOR)) {
            throw new InvalidValue("has a factor above " + LARGEST_FACTOR, usage);
        }
        return new Variation(shape, values);
    }

    /** With decimal commas, parameters are parted by semicolons, or by a comma and a space. */
    private static List<String> parameters(String text, int count) {
        List<String> words = Arrays.stream(text.split(";|, "))
                .map(word -> word.strip().replace(',', '.'))
                .filter(word -> !word.isEmpty())
                .toList();
        return words.size() == count ? words : TypedText.split(text, false);
    }

    private static List<String> parameterNames(Variation.Shape shape) {
        return switch (shape) {
            case UNIFORM -> List.of("low", "high");
            case TRIANGULAR, PERT -> List.of("low", "most likely", "high");
            case NORMAL, LOGNORMAL -> List.of("standard deviation");
            case EXPONENTIAL -> List.of();
        };
    }
}
