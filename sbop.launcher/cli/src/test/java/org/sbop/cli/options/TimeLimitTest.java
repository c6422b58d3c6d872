package org.sbop.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.TypeConversionException;

class TimeLimitTest {
    @ParameterizedTest
    @CsvSource({"10s, PT10S", "500ms, PT0.5S", "1.5s, PT1.5S", "2m30s, PT2M30S", "5 min, PT5M", "1H, PT1H"})
    void readsATimeWithItsUnit(String text, Duration expected) {
        assertThat(new TimeLimit().convert(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "0.5", "3:20", "1m30", "0s", "-5s", "", "soon", "10sx", "1,5s"})
    void refusesWhatCouldBeMisread(String text) {
        assertThatThrownBy(() -> new TimeLimit().convert(text))
                .isInstanceOf(TypeConversionException.class)
                .hasMessageContaining("'" + text + "'");
    }
}
