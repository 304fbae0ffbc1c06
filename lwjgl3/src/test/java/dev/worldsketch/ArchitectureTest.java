package dev.worldsketch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String CORE = "dev.worldsketch.gdx..";
    private static final String DESKTOP = "dev.worldsketch.desktop..";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            // The other modules' test tools arrive in jars, which the option above does not recognise.
            .withImportOption(location -> !location.contains("/dev/worldsketch/testing/"))
            .importPackages("dev.worldsketch");

    @Test
    void theGeneratorKnowsNeitherLibgdxNorTheModulesAboveIt() {
        noClasses()
                .that()
                .resideOutsideOfPackages(CORE, DESKTOP)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.badlogic..", CORE, DESKTOP)
                .check(PRODUCT);
    }

    @Test
    void thePluginKnowsNoBackEnd() {
        noClasses()
                .that()
                .resideInAPackage(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.badlogic.gdx.backends..", "org.lwjgl..", DESKTOP)
                .check(PRODUCT);
    }

    @Test
    void nothingUsesAwt() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.imageio..", "javax.swing..")
                .check(PRODUCT);
    }

    /** Animal Sniffer passes over String and Stream, since Android's build tools rewrite most of their newer methods. */
    @Test
    void theLibraryAvoidsWhatAndroidCannotRewrite() {
        Map<String, String> missing = Map.of(
                String.class.getName(),
                        "lines|formatted|indent|stripIndent|transform|translateEscapes|describeConstable|resolveConstantDesc",
                Stream.class.getName(), "mapMulti.*|takeWhile|dropWhile");
        assertThat(PRODUCT.stream()
                        .filter(type -> !type.getPackageName().startsWith("dev.worldsketch.desktop"))
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(use -> use.getName()
                                .matches(missing.getOrDefault(
                                        use.getTargetOwner().getName(), "")))
                        .map(use -> use.getDescription()))
                .isEmpty();
    }

    @Test
    void theSolverKnowsNothingOfBiomes() {
        noClasses()
                .that()
                .resideInAPackage("..internal.wfc..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..pack..", "..sketch..", "..world..", "..passes..")
                .check(PRODUCT);
    }

    @Test
    void theApiShowsNoInternalType() {
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : PRODUCT) {
            if (type.getPackageName().contains(".internal") || !isVisible(type)) continue;
            Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                    .filter(parent -> parent.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                    .forEach(parent -> leaks.add(type.getName() + " extends " + parent.getName()));
            for (JavaMember member : type.getMembers()) {
                if (!member.getModifiers().contains(JavaModifier.PUBLIC)
                        && !member.getModifiers().contains(JavaModifier.PROTECTED)) continue;
                if (member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                    leaks.add(member.getFullName());
            }
        }
        assertThat(leaks).isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().matches("dev\\.worldsketch.*\\.internal.*");
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
    }

    @Test
    void noStaticFieldCanChange() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
