package sudokulab;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to docs/architecture.md, whose table is the one list of the packages. */
class ArchitectureTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("sudokulab");

  static final Set<String> API =
      Set.of("sudokulab", "sudokulab.grid", "sudokulab.solver", "sudokulab.model");

  private static List<String> documented() throws IOException {
    return Pattern.compile("(?m)^\\| `([a-z.]+)` \\|")
        .matcher(Files.readString(Path.of("docs/architecture.md")))
        .results()
        .map(row -> row.group(1).equals("sudokulab") ? "sudokulab" : "sudokulab." + row.group(1))
        .toList();
  }

  private static Set<String> packages() {
    return new TreeSet<>(CLASSES.stream().map(JavaClass::getPackageName).toList());
  }

  /** Returns the package directly under {@code sudokulab} that holds this one. */
  private static String top(String name) {
    return name.replaceFirst("^(sudokulab\\.[a-z]+)\\..*", "$1");
  }

  @Test
  void theTableListsEveryPackageAtTheRoot() throws IOException {
    assertThat(documented())
        .hasSameElementsAs(packages().stream().map(ArchitectureTest::top).toList());
  }

  @Test
  void aPackageDependsOnlyOnThoseAboveIt() throws IOException {
    List<String> order = documented();
    for (JavaClass type : CLASSES) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        assertThat(order.indexOf(top(dependency.getTargetClass().getPackageName())))
            .as(dependency::getDescription)
            .isLessThanOrEqualTo(order.indexOf(top(type.getPackageName())));
      }
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("sudokulab.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void commandsNeverSeeEachOther() {
    slices().matching("sudokulab.command.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void backendsNeverSeeEachOther() {
    slices()
        .matching("sudokulab.backend.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            alwaysTrue(),
            resideInAnyPackage(
                "..spi", "..bitboard", "..cover", "..encoding", "..ortools", "..worker"))
        .ignoreDependency(resideInAnyPackage("..file"), alwaysTrue())
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.chocosolver.., sudokulab.backend.choco.. sudokulab.model sudokulab.textbook",
    "com.google.ortools.sat.., ..cpsat.. ..ortools sudokulab.model sudokulab.textbook",
    "com.google.ortools.linearsolver.., sudokulab.backend.mip..",
    "org.sat4j.., sudokulab.backend.sat..",
    "org.eclipse.jetty.., sudokulab.command.serve..",
    "picocli.., sudokulab.cli.."
  })
  void aLibraryStaysInItsOwnPackage(String library, String owners) {
    noClasses()
        .that()
        .resideOutsideOfPackages(owners.split(" "))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  /** The pom marks these as optional, so a program that uses the API does not have them. */
  @Test
  void theApiNeedsNoLibraryOfTheCommandLine() {
    noClasses()
        .that()
        .resideInAnyPackage(API.toArray(String[]::new))
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage("picocli..", "me.tongfei..", "org.eclipse.jetty..", "org.slf4j..")
        .check(CLASSES);
  }

  @Test
  void theFilesThatUsersCopyUseOnlyTheApi() {
    noClasses()
        .that()
        .resideInAPackage("sudokulab.textbook")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("sudokulab..")
                .and(
                    not(resideInAnyPackage("..textbook", "..grid", "..solver", "sudokulab.model"))))
        .check(CLASSES);
  }

  @Test
  void noHandwrittenSearchRunsAheadOfAnEngine() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..choco..", "..cpsat..", "..sat..", "..mip..", "..encoding..", "..analysis..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..bitboard..", "..cover..", "..explain..")
        .check(CLASSES);
  }

  @Test
  void everyPackageOutsideTheApiOpensWithItsJobAndSaysThatItIsInternal() throws IOException {
    for (String name : packages()) {
      String info =
          Files.readString(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"));
      assertThat(info.matches("(?s)/\\*\\*[\\s*]+(?!Internal)\\w.*Internal\\..*"))
          .as(name)
          .isNotEqualTo(API.contains(name));
      assertThat(info).as(name).contains("@NullMarked");
    }
  }
}
