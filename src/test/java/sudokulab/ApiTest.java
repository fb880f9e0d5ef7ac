package sudokulab;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The library's promise. Lines may be added to api.txt, but never changed or removed. */
class ApiTest {
  private static Stream<Class<?>> types() {
    return ArchitectureTest.CLASSES.stream()
        .filter(type -> ArchitectureTest.API.contains(type.getPackageName()))
        .<Class<?>>map(JavaClass::reflect)
        .filter(type -> Modifier.isPublic(type.getModifiers()));
  }

  private static List<String> signatures() {
    return types()
        .flatMap(ApiTest::signatures)
        .filter(signature -> signature.startsWith("public "))
        .map(signature -> signature.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""))
        .toList();
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(Modifier.toString(type.getModifiers()) + " " + type.getName()),
            Arrays.stream(type.getDeclaredConstructors()).map(Constructor::toGenericString),
            Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString),
            Arrays.stream(type.getDeclaredMethods()).map(Method::toGenericString))
        .flatMap(lines -> lines);
  }

  @Test
  void thePublicSignaturesAreThoseThatWerePromised() throws IOException {
    assertThat(signatures())
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/sudokulab/api.txt")));
  }

  @Test
  void noSignatureNamesAnInternalClass() {
    assertThat(signatures())
        .noneMatch(
            signature -> signature.matches(".*sudokulab\\.(?!grid\\.|solver\\.|model\\.)[a-z].*"));
  }

  @Test
  void theManualListsEveryType() throws IOException {
    assertThat(Files.readString(Path.of("docs/library.md")))
        .contains(types().map(type -> type.getSimpleName() + "`").toList());
  }
}
