package sudokulab.backend.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cache of native libraries, tried on a small jar. */
class NativeFilesTest {
  @TempDir Path scratch;

  private ZipFile jar(String first, String second) throws IOException {
    Path file = Files.createTempFile(scratch, "natives", ".jar");
    Map<String, String> entries =
        Map.of("lib/", "", "lib/a.so", first, "lib/b.so", second, "x", "");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : new TreeSet<>(entries.keySet())) {
        out.putNextEntry(new ZipEntry(name));
        out.write(entries.get(name).getBytes(StandardCharsets.UTF_8));
      }
    }
    return new ZipFile(file.toFile());
  }

  private Path keep(String first, String second) throws IOException {
    try (ZipFile jar = jar(first, second)) {
      return new NativeFiles(jar, "lib").keepIn(scratch.resolve("cache"));
    }
  }

  @Test
  void unpacksOnlyOnce() throws IOException {
    Path folder = keep("one", "two");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.so", "b.so", "lock");
    assertThat(folder.resolve("a.so").toFile().setLastModified(1000)).isTrue();

    assertThat(keep("one", "two")).isEqualTo(folder);
    assertThat(folder.resolve("a.so").toFile().lastModified()).isEqualTo(1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "tw", "twO", "two and more"})
  void repairsADamagedCopy(String damaged) throws IOException {
    Path folder = keep("one", "two");
    Files.writeString(folder.resolve("b.so"), damaged);
    assertThat(keep("one", "two").resolve("b.so")).hasContent("two");
  }

  @Test
  void finishesAnUnpackingThatWasKilled() throws IOException {
    Path folder = keep("one", "two");
    Files.move(folder.resolve("b.so"), folder.resolve("draft"));
    assertThat(keep("one", "two").resolve("b.so")).hasContent("two");
    assertThat(folder.resolve("draft")).doesNotExist();
  }

  @Test
  void keepsTwoVersionsApart() throws IOException {
    Path old = keep("one", "two");
    assertThat(keep("one", "new").resolve("b.so")).hasContent("new");
    assertThat(old.resolve("b.so")).hasContent("two");
  }

  @Test
  void leavesNoTemporaryFolderEvenIfLoadingFails() throws IOException {
    Path parent = Files.createDirectory(scratch.resolve("tmp"));
    Consumer<Path> failing =
        folder -> {
          assertThat(folder.resolve("a.so")).hasContent("one");
          throw new UnsatisfiedLinkError();
        };
    try (ZipFile jar = jar("one", "two")) {
      assertThatThrownBy(() -> new NativeFiles(jar, "lib").lend(parent, failing))
          .isInstanceOf(UnsatisfiedLinkError.class);
    }
    assertThat(parent).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, amd64",
    "Linux, aarch64",
    "Mac OS X, x86_64",
    "Mac OS X, aarch64",
    "Windows 11, amd64"
  })
  void eachPlatformOfOrToolsFindsItsJar(String system, String processor) {
    assertThat(getClass().getResource("/" + NativeLibrary.folder(system, processor) + "/"))
        .isNotNull();
  }

  @Test
  void theCacheFollowsXdgAndThenTheHomeFolder() throws IOException {
    String home = scratch.toString();
    assertThat(NativeLibrary.cache(Map.of("XDG_CACHE_HOME", home), "?"))
        .isEqualTo(scratch.resolve("sudoku-lab"));
    assertThat(NativeLibrary.cache(Map.of("XDG_CACHE_HOME", "relative", "HOME", home), "?"))
        .isEqualTo(scratch.resolve(".cache/sudoku-lab"));
    assertThat(NativeLibrary.cache(Map.of(), home)).isEqualTo(scratch.resolve(".cache/sudoku-lab"));
    assertThatThrownBy(() -> NativeLibrary.cache(Map.of(), "?")).isInstanceOf(IOException.class);
  }
}
