package dev.worldsketch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String CORE = "dev.worldsketch.gdx..";
    private static final String DESKTOP = "dev.worldsketch.desktop..";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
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

    @Test
    void theSolverKnowsNothingOfBiomes() {
        noClasses()
                .that()
                .resideInAPackage("..internal.wfc..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..pack..", "..sketch..", "..world..", "..biome..")
                .check(PRODUCT);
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
