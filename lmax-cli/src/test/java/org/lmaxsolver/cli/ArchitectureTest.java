package org.lmaxsolver.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. It lives here because this module sees all the others. */
class ArchitectureTest {
    private static final String ROOT = "org.lmaxsolver";
    private static final Set<String> EXPORTED = Set.of(
            ROOT,
            ROOT + ".exact",
            ROOT + ".core",
            ROOT + ".certificate",
            ROOT + ".proof",
            ROOT + ".heuristics",
            ROOT + ".io");
    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/org/lmaxsolver/cli/"))
            .importPackages(ROOT);

    @Test
    void theSolversPackagesAreLayered() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("api")
                .definedBy(ROOT, ROOT + ".exact")
                .layer("solve")
                .definedBy(ROOT + ".solve")
                .layer("explain")
                .definedBy(ROOT + ".explain..")
                .layer("replan")
                .definedBy(ROOT + ".replan..")
                .layer("search")
                .definedBy(ROOT + ".search..")
                .layer("assignment")
                .definedBy(ROOT + ".engine.assignment..")
                .layer("sequence")
                .definedBy(ROOT + ".engine.sequence..")
                .layer("weighted")
                .definedBy(ROOT + ".engine.weighted")
                .layer("seam")
                .definedBy(ROOT + ".engine")
                .layer("tree")
                .definedBy(ROOT + ".engine.tree")
                .layer("lagrangean")
                .definedBy(ROOT + ".engine.lagrangean")
                .layer("runtime")
                .definedBy(ROOT + ".engine.runtime")
                .whereLayer("api")
                .mayOnlyBeAccessedByLayers("solve", "explain")
                .whereLayer("solve")
                .mayOnlyBeAccessedByLayers("api")
                .whereLayer("explain")
                .mayOnlyBeAccessedByLayers("api", "solve")
                .whereLayer("replan")
                .mayOnlyBeAccessedByLayers("solve", "search")
                .whereLayer("search")
                .mayOnlyBeAccessedByLayers("solve")
                .whereLayer("weighted")
                .mayOnlyBeAccessedByLayers("api", "solve")
                .whereLayer("sequence")
                .mayOnlyBeAccessedByLayers("solve")
                .whereLayer("assignment")
                .mayOnlyBeAccessedByLayers("api", "solve", "sequence")
                .whereLayer("tree")
                .mayOnlyBeAccessedByLayers("assignment", "sequence")
                .whereLayer("lagrangean")
                .mayOnlyBeAccessedByLayers("assignment", "sequence", "tree")
                .check(LIBRARY);
    }

    @Test
    void theSharedMachineryKnowsNoModel() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        ROOT + ".engine.tree",
                        ROOT + ".engine.lagrangean",
                        ROOT + ".engine.runtime",
                        ROOT + ".engine.proof")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        ROOT + ".core",
                        ROOT + ".certificate",
                        ROOT + ".heuristics",
                        ROOT + ".internal",
                        ROOT + ".engine")
                .check(LIBRARY);
    }

    @Test
    void theCheckersUseOnlyTheInstance() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + ".certificate", ROOT + ".proof")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        ROOT + ".certificate", ROOT + ".proof", ROOT + ".core", "java..", "org.jspecify..", "")
                .check(LIBRARY);
    }

    @Test
    void unexportedPackagesFormNoCircle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        String name = type.getPackageName();
                        return EXPORTED.contains(name) ? SliceIdentifier.ignore() : SliceIdentifier.of(name);
                    }

                    @Override
                    public String getDescription() {
                        return "unexported packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(LIBRARY);
    }

    /** The engines and the local search may each use the same name for the same idea. */
    @Test
    void noTwoOtherClassesShareAName() {
        assertThat(LIBRARY.stream()
                        .filter(not(resideInAnyPackage(
                                ROOT + ".engine.assignment..", ROOT + ".engine.sequence..", ROOT + ".search..")))
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .hasSizeGreaterThan(150)
                .doesNotHaveDuplicates();
    }
}
