package org.gamessrdm.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.gamessrdm.model.Internal;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layout that docs/library.md describes. */
class LayoutTest {
  private static DescribedPredicate<JavaClass> in(List<String> modules) {
    return describe(
        "are in " + modules,
        type ->
            type.getName().startsWith("org.gamessrdm.")
                && modules.contains(Product.moduleOf(type)));
  }

  private static DescribedPredicate<JavaClass> outside(String... modules) {
    return in(Product.MODULES.stream().filter(name -> !List.of(modules).contains(name)).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"model", "files", "parsers", "analysis", "converters", "reports"})
  void theLowerModulesNeedOnlyTheModelAndFiles(String module) {
    noClasses()
        .that(in(List.of(module)))
        .should()
        .dependOnClassesThat(outside(module, "model", "files"))
        .check(Product.CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    // The model holds the public value types, such as Status, which every package may use.
    slices()
        .matching("org.gamessrdm.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            alwaysTrue(), in(List.of("model")).and(resideInAPackage("org.gamessrdm.api")))
        .check(Product.CLASSES);
  }

  @Test
  void theCommandsUseOnlyThePublicLibraryAndTheModel() {
    noClasses()
        .that(in(List.of("cli")))
        .should()
        .dependOnClassesThat(
            outside("cli", "model").and(resideOutsideOfPackage("org.gamessrdm.api")))
        .check(Product.CLASSES);
  }

  @Test
  void theLibraryKnowsNoTerminal() {
    noClasses()
        .that(outside("cli"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.gamessrdm.cli..", "picocli..", "me.tongfei..")
        .orShould(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(Product.CLASSES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"model", "files", "parsers", "analysis", "converters", "reports", "workflow"})
  void aLibraryUserDownloadsNoPicocli(String module) throws IOException {
    String pom = Files.readString(RealFiles.project().resolve(module + "/pom.xml"));
    assertThat(pom).doesNotContainPattern(Pattern.compile("picocli|progressbar|gamess-rdm-cli"));
  }

  @Test
  void thePhysicsTouchesNoFile() {
    noClasses()
        .that(in(List.of("analysis")))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.(file|channels)\\..*|java\\.io\\.(File|RandomAccess).*"
                + "|org\\.gamessrdm\\.files\\..*")
        .check(Product.CLASSES);
  }

  @Test
  void theCliModuleHoldsOnlyItsOwnPackage() {
    noClasses()
        .that(in(List.of("cli")))
        .should()
        .resideOutsideOfPackage("org.gamessrdm.cli..")
        .check(Product.CLASSES);
  }

  @Test
  void everyPackageButThePublicOnesIsMarkedInternal() {
    assertThat(
            Product.CLASSES.stream()
                .map(JavaClass::getPackage)
                .filter(place -> !place.isAnnotatedWith(Internal.class))
                .map(place -> place.getName())
                .distinct())
        .containsExactlyInAnyOrder("org.gamessrdm.api", "org.gamessrdm.algebra");
  }
}
