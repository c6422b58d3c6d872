package org.sbop.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @Property(seed = "1", tries = 300)
    void noControlCharacterSurvives(@ForAll String text) {
        assertThat(Text.printable(text + "\033\r\u009b").chars()).noneMatch(Character::isISOControl);
    }

    @Test
    void ordinaryTextStays() {
        assertThat(Text.printable("Größe $1 \\ 日本")).isEqualTo("Größe $1 \\ 日本");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1234.5 | 1,234.50", "100 | 100", "-0.001 | 0", "-2.126 | -2.13"})
    void writesNumbers(double value, String expected) {
        assertThat(Text.number(value)).isEqualTo(expected);
    }
}
