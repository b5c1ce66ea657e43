package dev.espalier;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
  private static final String API = "dev.espalier";

  /** Each package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "dev.espalier.base..",
          "dev.espalier.network..",
          "dev.espalier.grammar..",
          "dev.espalier.stats..",
          "dev.espalier.exec..",
          "dev.espalier.solver..",
          "dev.espalier.store..",
          "dev.espalier.read..",
          "dev.espalier.tool..",
          "dev.espalier.tools..",
          API,
          "dev.espalier.cli..");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(TreeSearch.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(PRODUCT);
  }

  @Test
  void noPackageUsesALaterOne() {
    for (int i = 0; i < ORDER.size() - 1; i++) {
      String[] later = ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(PRODUCT);
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theSolverDoesNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAPackage("dev.espalier.solver..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.io..", "java.nio.file..", "java.nio.channels..", "java.net..")
                .and(not(equivalentTo(Serializable.class))))
        .check(PRODUCT);
  }

  @Test
  void onlyTheEngineAndTheDatasetClassesKnowSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.espalier.exec..")
        .and()
        .haveNameNotMatching(".*\\.Dataset[^.]*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(PRODUCT);
  }

  @Test
  void theEngineKnowsNothingOfNetworksOrTrees() {
    noClasses()
        .that()
        .resideInAPackage("dev.espalier.exec..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.espalier.network..", "dev.espalier.grammar..")
        .check(PRODUCT);
  }

  @Test
  void theCommandLineRunsNoJobOfItsOwn() {
    noClasses()
        .that()
        .resideInAPackage("dev.espalier.cli..")
        .should()
        .callCodeUnitWhere(
            JavaCall.Predicates.target(
                HasOwner.Predicates.With.owner(
                    resideInAnyPackage(
                        "dev.espalier.tools..", "dev.espalier.tool", "dev.espalier.read.."))))
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getName)
                // The API has its own copies of two of the solver's enums, so that it shows no
                // internal type.
                .filter(name -> !name.matches(".*(package-info|espalier\\.(Plan|Distinct))"))
                .map(name -> name.substring(name.lastIndexOf('.') + 1)))
        .doesNotHaveDuplicates();
  }

  @Test
  void theApiShowsNoInternalType() {
    List<JavaClass> shown = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      if (type.getPackageName().equals(API) && type.getModifiers().contains(JavaModifier.PUBLIC)) {
        shown.addAll(type.getAllRawSuperclasses());
        shown.addAll(type.getAllRawInterfaces());
        for (JavaMember member : type.getMembers()) {
          if (member.getModifiers().contains(JavaModifier.PUBLIC)) {
            shown.addAll(member.getAllInvolvedRawTypes());
          }
        }
      }
    }
    assertThat(shown)
        .extracting(type -> type.getBaseComponentType().getPackageName())
        .contains(API)
        .allMatch(
            name ->
                name.equals(API)
                    || name.startsWith("java.")
                    || name.equals("org.apache.spark.sql"));
  }
}
