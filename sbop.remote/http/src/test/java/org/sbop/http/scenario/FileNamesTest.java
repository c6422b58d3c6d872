package org.sbop.http.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
    private static final List<String> ENDINGS = List.of(".json", ".mm", ".rcp", ".txt", ".xml", ".yaml");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hall.YAML     | application/json   | {}         | hall.YAML
            hall.v2       | text/x-yaml        | {}         | hall.v2.yaml
            jdbc:derby:x  | application/json   | {}         | jdbc_derby_x.json
                          | text/plain         | sbop: 1    | scenario.yaml
                          | text/plain         | ********   | scenario.mm
                          | text/plain         | 12 4       | scenario.rcp scenario.txt
                          | text/plain         | 1,2        | scenario.in2
                          | text/plain         | 2 a.mm     | scenario.txt
                          | ''                 | <Project/> | scenario.xml
            """)
    void theNameTellsTheFormatOrElseTheTypeOrElseTheContent(String name, String type, String content, String tried) {
        assertThat(String.join(
                        " ",
                        FileNames.forUpload(
                                Optional.ofNullable(name), type, content.getBytes(StandardCharsets.UTF_8), ENDINGS)))
                .isEqualTo(tried);
    }
}
