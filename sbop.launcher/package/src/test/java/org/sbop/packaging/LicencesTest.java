package org.sbop.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the table in licenses/README.md against the built distribution. */
class LicencesTest {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern ARCHIVE = Pattern.compile(".*\\.(jar|zip)");
    private static final Pattern NATIVE_OR_SCRIPT = Pattern.compile(".*\\.(so(\\.\\d+)*|dylib|jnilib|dll|min\\.js)");

    private static final Set<Part> shipped = new LinkedHashSet<>();
    private static final Set<String> archives = new LinkedHashSet<>();
    private static final List<Row> rows = new ArrayList<>();
    private static String readme = "";

    /** Something of a third party in a bundle, named without its version. An empty name is the whole bundle. */
    private record Part(String bundle, String name) {}

    private record Row(List<String> bundles, List<String> names) {
        boolean covers(Part part) {
            return bundles.contains(part.bundle())
                    && (part.name().isEmpty() || names.stream().anyMatch(name -> matches(name, part.name())));
        }

        /** A package stands for those below it too, and a final star for any ending. */
        private static boolean matches(String listed, String name) {
            return listed.endsWith("*")
                    ? name.startsWith(listed.substring(0, listed.length() - 1))
                    : name.equals(listed) || name.startsWith(listed + ".");
        }
    }

    @BeforeAll
    static void readTheTableAndTheDistribution() throws IOException {
        readme = Files.readString(Programs.ROOT.resolve("licenses/README.md"));
        readme.lines()
                .map(line -> line.split("\\|", -1))
                .filter(cells -> cells.length == 6 && !cells[2].isBlank())
                .forEach(cells -> rows.add(new Row(codeIn(cells[3]), codeIn(cells[4]))));

        try (Stream<Path> files = Files.walk(Programs.DIST)) {
            for (Path jar : files.filter(f -> f.toString().endsWith(".jar")).toList()) {
                String bundle = withoutVersion(jar.getFileName().toString());
                boolean ours = bundle.startsWith("sbop.");
                if (!ours) {
                    shipped.add(new Part(bundle, ""));
                }
                try (InputStream content = Files.newInputStream(jar)) {
                    scan(bundle, content, ours);
                }
            }
        }
    }

    @Test
    void namesEverythingThatIsShipped() {
        assertThat(shipped.stream().filter(part -> rows.stream().noneMatch(row -> row.covers(part))))
                .as("shipped, but not in the table of licenses/README.md")
                .isEmpty();
    }

    @Test
    void namesNoBundleThatHoldsNothingOfAThirdParty() {
        assertThat(shipped.stream().map(Part::bundle).distinct())
                .containsAll(
                        rows.stream().flatMap(row -> row.bundles().stream()).toList());
    }

    @Test
    void pointsToTheSourceOfTheVersionsThatAreShipped() {
        assertThat(readme).contains("`net.sf.mpxj:mpxj:" + versionOf("mpxj") + "`", "OR-Tools " + versionOf("ortools"));
    }

    /** Only in our own jars can classes be copied in; a library's classes count as that library. */
    private static void scan(String bundle, InputStream archive, boolean ours) throws IOException {
        ZipInputStream zip = new ZipInputStream(archive);
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            String path = entry.getName().replaceFirst("^META-INF/versions/\\d+/", "");
            int slash = path.lastIndexOf('/');
            String file = path.substring(slash + 1);
            if (ARCHIVE.matcher(file).matches()) {
                archives.add(file);
                shipped.add(new Part(bundle, withoutVersion(file)));
                scan(bundle, zip, false);
            } else if (NATIVE_OR_SCRIPT.matcher(file).matches()) {
                shipped.add(new Part(bundle, file.substring(0, file.indexOf('.'))));
            } else if (ours && file.endsWith(".class") && !path.startsWith("org/sbop/")) {
                shipped.add(new Part(
                        bundle, slash < 0 ? file : path.substring(0, slash).replace('/', '.')));
            }
        }
    }

    private static String withoutVersion(String archive) {
        return archive.replaceFirst("(-\\d[\\d.]*)?\\.(jar|zip)$", "");
    }

    private static String versionOf(String library) {
        String archive = archives.stream()
                .filter(file -> file.startsWith(library + "-"))
                .findFirst()
                .orElseThrow();
        return archive.substring(archive.lastIndexOf('-') + 1, archive.lastIndexOf('.'));
    }

    private static List<String> codeIn(String cell) {
        return CODE.matcher(cell).results().map(found -> found.group(1)).toList();
    }
}
