package dev.rotamaton;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.rotamaton");

    /** Each may use only those before it. The HTTP features come after them all. */
    private static final List<String> LAYERS =
            List.of("automaton", "rule", "roster", "solver", "format", "store", "web");

    @Test
    void aLayerUsesOnlyEarlierLayers() {
        List<String> allowed = new ArrayList<>();
        for (String layer : LAYERS) {
            allowed.add(tree(layer));
            classes()
                    .that()
                    .resideInAPackage(tree(layer))
                    .should()
                    .onlyDependOnClassesThat(resideInAnyPackage(allowed.toArray(String[]::new))
                            .or(resideOutsideOfPackage("dev.rotamaton..")))
                    .check(MAIN);
        }
    }

    @Test
    void featuresDoNotDependOnEachOtherInACircle() {
        slices().matching("dev.rotamaton.(*)..").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void theLibraryIsPlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(tree("automaton"), tree("rule"), tree("roster"), tree("solver"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..",
                        "jakarta..",
                        "com.fasterxml..",
                        "tools.jackson..",
                        "java.sql..",
                        "javax.sql..",
                        "java.net..")
                .check(MAIN);
    }

    @Test
    void noTwoTopLevelClassesShareAName() {
        assertThat(MAIN.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .contains("Rostering")
                .doesNotHaveDuplicates();
    }

    @Test
    void thePartsOfTheSpreadsheetImportDoNotDependOnEachOtherInACircle() {
        slices().matching("dev.rotamaton.format.sheet.(*)..")
                .should()
                .beFreeOfCycles()
                .check(MAIN);
    }

    @Test
    void thePartsOfJobDoNotDependOnEachOtherInACircle() {
        slices().matching("dev.rotamaton.job.(*)..").should().beFreeOfCycles().check(MAIN);
    }

    private static String tree(String layer) {
        return "dev.rotamaton." + layer + "..";
    }
}
