package dev.worldsketch.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.worldsketch.testing.Checkout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Whatever the API has gained since the first release says in which version. */
class SinceTagsTest {
    private final List<String> untagged = new ArrayList<>();
    private final List<String> tagged = new ArrayList<>();
    private JavaClasses released;
    private Trees trees;

    @Test
    void newApiHasASinceTag() throws IOException {
        try (JarFile jar = new JarFile(Checkout.file(".ci/releases/0.1.0.jar").toFile())) {
            released = new ClassFileImporter().importJar(jar);
        }
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    javac.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(apiSources()));
            trees = Trees.instance(task);
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree type : unit.getTypeDecls())
                    visit(new TreePath(new TreePath(unit), type), unit.getPackageName() + ".", false);
            }
        }
        assertThat(untagged).isEmpty();
        assertThat(tagged).contains("dev.worldsketch.setting.Coupling", "dev.worldsketch.policy.Policy$maxEdits");
    }

    private static List<Path> apiSources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("worldgen", "core")) {
            Path root = Checkout.file(module + "/src/main/java");
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(".java")
                                && !root.relativize(file).toString().contains("internal"))
                        .forEach(sources::add);
            }
        }
        return sources;
    }

    private void visit(TreePath path, String prefix, boolean inInterface) {
        if (!(path.getLeaf() instanceof ClassTree type) || !isApi(type.getModifiers(), inInterface)) return;
        String name = prefix + type.getSimpleName();
        if (!released.contain(name) || !released.get(name).getModifiers().contains(JavaModifier.PUBLIC)) {
            demandTag(path, name);
            return;
        }
        JavaClass old = released.get(name);
        boolean open = type.getKind() == Tree.Kind.INTERFACE;
        for (Tree member : type.getMembers()) {
            TreePath inner = new TreePath(path, member);
            visit(inner, name + "$", open);
            if (member instanceof VariableTree field
                    && isApi(field.getModifiers(), open)
                    && old.tryGetField(field.getName().toString()).isEmpty())
                demandTag(inner, name + "$" + field.getName());
            if (member instanceof MethodTree method && isApi(method.getModifiers(), open) && isNew(method, type, old))
                demandTag(inner, name + "$" + method.getName());
        }
    }

    /** A record's compact constructor and an override are documented elsewhere. */
    private static boolean isNew(MethodTree method, ClassTree type, JavaClass old) {
        if (type.getKind() == Tree.Kind.RECORD && method.getReturnType() == null) return false;
        if (method.getModifiers().getAnnotations().toString().contains("@Override")) return false;
        return old.getCodeUnits().stream()
                .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC)
                        || unit.getModifiers().contains(JavaModifier.PROTECTED))
                .noneMatch(unit -> method.getName().contentEquals(unit.getName())
                        && unit.getRawParameterTypes().size()
                                == method.getParameters().size());
    }

    private static boolean isApi(ModifiersTree modifiers, boolean inInterface) {
        Set<Modifier> flags = modifiers.getFlags();
        return flags.contains(Modifier.PUBLIC)
                || flags.contains(Modifier.PROTECTED)
                || (inInterface && !flags.contains(Modifier.PRIVATE));
    }

    private void demandTag(TreePath path, String name) {
        (String.valueOf(trees.getDocComment(path)).contains("@since ") ? tagged : untagged).add(name);
    }
}
