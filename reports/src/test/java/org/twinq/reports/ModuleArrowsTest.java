package org.twinq.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinq.config.Parameter;
import org.twinq.config.Settings;
import org.twinq.fluid.DigitalTwin;

class ModuleArrowsTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.twinq");

    @Test
    void arrowsPointOneWayAndTheEnginesNeverMeet() {
        Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy("org.twinq.core..", "org.twinq.config..")
                .layer("traffic")
                .definedBy("org.twinq.traffic..")
                .layer("des")
                .definedBy("org.twinq.des..")
                .layer("fluid")
                .definedBy("org.twinq.fluid..")
                .layer("comparison")
                .definedBy("org.twinq.comparison..")
                .layer("reports")
                .definedBy("org.twinq.reports..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("traffic")
                .mayOnlyAccessLayers("core")
                .whereLayer("des")
                .mayOnlyAccessLayers("core", "traffic")
                .whereLayer("fluid")
                .mayOnlyAccessLayers("core", "traffic")
                .whereLayer("reports")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    /**
     * Three released types lie in the package of the interfaces that their own implementation uses, and must stay
     * there: the factories of {@code Parameter} and {@code Settings}, and {@code DigitalTwin}.
     */
    @Test
    void packagesFormNoCycle() {
        SlicesRuleDefinition.slices()
                .matching("org.twinq.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        JavaClass.Predicates.belongToAnyOf(Parameter.class, Settings.class, DigitalTwin.class),
                        JavaClass.Predicates.resideInAPackage("..internal.."))
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "nl.tudelft..,org.twinq.des.internal.dsol",
        "org.knowm..,org.twinq.comparison.internal.plot",
        "picocli..,org.twinq.reports.internal.cli"
    })
    void eachLibraryStaysInItsPlace(String library, String home) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getPackageName().contains("internal"))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().toString().matches(".*(PUBLIC|PROTECTED).*"))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getName))
                .isNotEmpty()
                .noneMatch(name -> name.matches("org\\.twinq.*internal.*"));
    }
}
