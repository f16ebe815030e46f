package io.github.copse.tests.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import io.github.copse.CopseModule;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The dependency rules of the hexagon, and the promises that the library makes to its hosts. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(
                    location -> !location.contains("/test-classes/") && !location.contains("/copse/benchmarks/"))
            .importPackages("io.github.copse");

    private static final DescribedPredicate<JavaClass> OURS = resideInAPackage("io.github.copse..");
    private static final DescribedPredicate<JavaClass> JDK =
            resideInAnyPackage("java..", "javax..", "jdk..", "com.sun.management..", "org.jspecify..");
    private static final DescribedPredicate<JavaClass> PORTS = resideInAnyPackage(
            "io.github.copse.graph..", "io.github.copse.error..", "io.github.copse.spi..", "io.github.copse.format..");
    private static final DescribedPredicate<JavaClass> DOMAIN = resideInAPackage("io.github.copse.internal..");
    private static final DescribedPredicate<JavaClass> BACK_ENDS = resideInAPackage("io.github.copse.linalg..");
    private static final DescribedPredicate<JavaClass> JVM_BACK_END = resideInAPackage("io.github.copse.linalg.jvm..");
    private static final DescribedPredicate<JavaClass> ESTIMATORS = resideInAPackage("io.github.copse.estimators..");
    private static final DescribedPredicate<JavaClass> IO = resideInAPackage("io.github.copse.io..");
    private static final DescribedPredicate<JavaClass> COMMAND_LINE = resideInAPackage("io.github.copse.cli..");
    private static final DescribedPredicate<JavaClass> SPARK = resideInAPackage("io.github.copse.spark..");
    private static final DescribedPredicate<JavaClass> LIBRARY =
            OURS.and(not(COMMAND_LINE)).and(not(SPARK));

    @Test
    void portsNeedOnlyTheJdk() {
        classes().that(PORTS).should().onlyDependOnClassesThat(PORTS.or(JDK)).check(ALL);
    }

    @Test
    void theDomainNeedsOnlyThePorts() {
        classes()
                .that(DOMAIN)
                .should()
                .onlyDependOnClassesThat(DOMAIN.or(PORTS).or(JDK))
                .check(ALL);
    }

    @Test
    void theDomainHasNoInputOutputOrClock() {
        noClasses()
                .that(DOMAIN)
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.time.."))
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Math.class, "random")
                .check(ALL);
    }

    @Test
    void neitherPackagesNorTheDomainsSubjectsFormACycle() {
        slices().matching("io.github.(**)").should().beFreeOfCycles().check(ALL);
        slices().matching("io.github.copse.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(ALL);
    }

    @Test
    void theDomainImplementsNoPort() {
        noClasses()
                .that(DOMAIN)
                .should()
                .implement(resideInAnyPackage("io.github.copse.spi..", "io.github.copse.format.."))
                .check(ALL);
    }

    @Test
    void noTwoClassesShareAName() {
        Stream<String> names = new ClassFileImporter()
                        .withImportOption(location -> !location.contains("/test-classes/"))
                        .importPackages("io.github.copse")
                        .stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.endsWith("-info"));

        assertThat(names.toList()).doesNotHaveDuplicates();
    }

    @Test
    void theDefaultBackEndHasNoThirdPartyCode() {
        classes()
                .that(JVM_BACK_END)
                .should()
                .onlyDependOnClassesThat(JVM_BACK_END.or(DOMAIN).or(PORTS).or(JDK))
                .check(ALL);
    }

    @Test
    void backEndsKnowNeitherTheApplicationNorEachOthersInsides() {
        classes()
                .that(BACK_ENDS)
                .should()
                .onlyDependOnClassesThat(BACK_ENDS.or(DOMAIN).or(PORTS).or(not(OURS)))
                .check(ALL);
        slices().matching("io.github.copse.linalg.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(BACK_ENDS, resideInAPackage("io.github.copse.linalg.jvm"))
                .check(ALL);
    }

    @Test
    void theOtherBackEndsUseOnlyWhatAnOutsiderCould() {
        noClasses()
                .that(BACK_ENDS.and(not(JVM_BACK_END)))
                .should()
                .dependOnClassesThat(DOMAIN.or(resideInAPackage("io.github.copse.linalg.jvm.internal..")))
                .check(ALL);
    }

    @Test
    void readersAndWritersKnowOnlyThePorts() {
        classes()
                .that(IO)
                .should()
                .onlyDependOnClassesThat(IO.or(PORTS).or(not(OURS)))
                .check(ALL);
    }

    @Test
    void backEndsAreReachedAtRunTimeOnly() {
        noClasses().that(not(BACK_ENDS)).should().dependOnClassesThat(BACK_ENDS).check(ALL);
    }

    @Test
    void estimatorsKnowOnlyTheDomainAndAreReachedAtRunTimeOnly() {
        classes()
                .that(ESTIMATORS)
                .should()
                .onlyDependOnClassesThat(ESTIMATORS.or(DOMAIN).or(PORTS).or(JDK))
                .check(ALL);
        noClasses()
                .that(not(ESTIMATORS))
                .should()
                .dependOnClassesThat(ESTIMATORS)
                .check(ALL);
    }

    @Test
    void theLibraryNeedsNothingOfTheCommandLineOrSpark() {
        noClasses()
                .that(LIBRARY)
                .should()
                .dependOnClassesThat(COMMAND_LINE
                        .or(SPARK)
                        .or(resideInAnyPackage("picocli..", "me.tongfei..", "org.apache.spark..")))
                .check(ALL);
    }

    @Test
    void theCommandLineDoesNoMathematicsThatTheLibraryCannot() {
        noClasses()
                .that(COMMAND_LINE)
                .should()
                .dependOnClassesThat(DOMAIN.and(not(resideInAPackage("..internal.base"))))
                .check(ALL);
    }

    @Test
    void onlyTheModuleKnowsGuice() {
        noClasses()
                .that(LIBRARY)
                .and()
                .doNotBelongToAnyOf(CopseModule.class)
                .should()
                .dependOnClassesThat(resideInAnyPackage("com.google.inject..", "com.google.common..", "jakarta.."))
                .check(ALL);
    }

    @Test
    void theLibraryLeavesTheProcessAlone() {
        noClasses()
                .that(LIBRARY)
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(System.class, "getenv")
                .orShould()
                .callMethod(System.class, "getenv", String.class)
                .check(ALL);
    }

    @Test
    void nothingHasGlobalState() {
        fields().that().areStatic().should().beFinal().check(ALL);
    }

    @Test
    void noPublishedSignatureNamesAnInternalType() {
        List<JavaClass> published =
                ALL.stream().filter(ArchitectureTest::isPublished).toList();

        assertThat(published)
                .isNotEmpty()
                .allSatisfy(type ->
                        assertThat(typesInSignatures(type)).as(type.getName()).noneMatch(ArchitectureTest::isInternal));
    }

    private static boolean isPublished(JavaClass type) {
        return !isInternal(type)
                && type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isPublished).orElse(true);
    }

    private static boolean isInternal(JavaClass type) {
        return OURS.test(type) && type.getPackageName().contains(".internal");
    }

    private static Stream<JavaClass> typesInSignatures(JavaClass type) {
        Stream<JavaClass> inMembers = type.getMembers().stream()
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        return Stream.concat(inMembers, type.getAllClassesSelfIsAssignableTo().stream());
    }
}
