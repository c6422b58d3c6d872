package org.sbop.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** The compiler's own check would also demand a tag for every parameter, which a good sentence makes needless. */
class JavadocTest {
    @Test
    void everyPublicTypeMethodAndConstantIsDescribed() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> bare = new ArrayList<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
                Stream<Path> tree = Files.walk(Path.of("src/main/java"))) {
            List<Path> sources =
                    tree.filter(file -> file.toString().endsWith(".java")).toList();
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources));
            DocTrees docs = DocTrees.instance(task);
            List<Element> types = new ArrayList<>();
            task.analyze().forEach(types::add);
            assertThat(types).hasSizeGreaterThan(50);
            types.stream().filter(TypeElement.class::isInstance).distinct().forEach(type -> check(type, docs, bare));
        }
        assertThat(bare).isEmpty();
    }

    private static void check(Element element, DocTrees docs, List<String> bare) {
        TreePath written = docs.getPath(element);
        if (written == null || !element.getModifiers().contains(Modifier.PUBLIC)) {
            return;
        }
        // A record's own comment describes its constructor, and an enum's its constants.
        boolean covered = element.getKind() == ElementKind.ENUM_CONSTANT
                || element.getAnnotation(Override.class) != null
                || (element.getKind() == ElementKind.CONSTRUCTOR
                        && element.getEnclosingElement().getKind() == ElementKind.RECORD);
        if (!covered && docs.getDocComment(written) == null) {
            bare.add(element.getEnclosingElement() + " " + element);
        }
        element.getEnclosedElements().forEach(member -> check(member, docs, bare));
    }
}
