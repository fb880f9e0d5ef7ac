package sudokulab.backend.external.handin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.AwkSolver;
import sudokulab.Programs;
import sudokulab.Run;
import sudokulab.Samples;

@Timeout(120)
class HandInsTest {
  private static final String SCRIPT = "touch litter; " + AwkSolver.CORRECT;

  @TempDir Path folder;

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private void zip(String path, Map<String, byte[]> files) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(path)))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
  }

  private Run stress(String... options) {
    Stream<String> start =
        Stream.of(
            "stress",
            Samples.EASY,
            "--submissions",
            folder.toString(),
            "--format",
            "csv",
            "--protocol",
            "filter");
    return Run.sudoku(Stream.concat(start, Stream.of(options)).toArray(String[]::new));
  }

  private List<Path> tree() throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.sorted().toList();
    }
  }

  @Test
  void everyKindOfHandInGetsARowAndTheFolderStaysAsItWas() throws IOException {
    byte[] script = SCRIPT.getBytes(StandardCharsets.UTF_8);
    write("ada/main.sh", SCRIPT);
    write("bob/project/main.sh", SCRIPT);
    write("bob/report.pdf", "");
    write("cyd.sh", SCRIPT);
    zip("dee.zip", Map.of("work\\main.sh", script, "__MACOSX/._main.sh", new byte[1]));
    zip("eve/upload.zip", Map.of("main.sh", script));
    write("fay.pdf", "");
    List<Path> before = tree();

    Run run = stress("--run", ".sh=sh main.sh");

    assertThat(run.column("solver")).containsExactly("ada", "bob", "cyd", "dee", "eve", "fay");
    assertThat(run.column("result"))
        .containsExactly("passed", "passed", "passed", "passed", "passed", "untested");
    assertThat(tree()).isEqualTo(before);
  }

  @Test
  void aCommandMayNameAnInnerFolderOrAFileOfTheTeachers() throws IOException {
    write("ada/src/main.sh", SCRIPT);
    write(".harness", "sh \"$1\"");
    assertThat(stress("--run", "sh '../.harness' src/main.sh").column("result"))
        .containsExactly("passed");
  }

  @Test
  void aZipThatIsDamagedTooLargeOrReachesOutsideIsUntested() throws IOException {
    Path outside = folder.resolve("outside");
    zip("ada.zip", Map.of("../".repeat(20) + outside, new byte[1]));
    zip(
        "bob.zip",
        IntStream.range(0, 201)
            .boxed()
            .collect(Collectors.toMap(i -> "f" + i, i -> new byte[1_000_000])));
    write("cyd.zip", "not a zip");

    Run run = stress("--run", "true");

    assertThat(run.column("result")).containsOnly("untested");
    assertThat(String.join("\n", run.column("message")))
        .containsSubsequence("outside its own folder", "over the limit", "damaged");
    assertThat(outside).doesNotExist();
  }

  @Test
  void twoHandInsOfOneNameKeepTheirExtensions() throws IOException {
    write("ada/x", "");
    write("ada.zip", "");
    write("bob.py", "");
    write("bob.c", "");
    assertThat(ClassFolder.list(folder)).containsOnlyKeys("ada", "ada.zip", "bob.py", "bob.c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "run.py=import sudoku~input() & sudoku.py=def f(): pass & test_run.py=input() # ./run.py",
        "bench.py=import solver~argv & solver.py=__main__ argv # ./solver.py",
        "ada_17_Main.java=public class Main { static void main(String[] a) {} } # Main",
        "src/app/Go.java=package app;~class Go { void main() {} } & src/app/B.java=class B {} # app.Go",
        "grid.c=int f() {} & go.c=int main(void)~{} & plot.py=x # ./go.c",
        "a.py=input() & b.py=input() # ''"
      })
  void theFileThatStartsTheProgramIsFoundOrElseNoneIs(String files, String main)
      throws IOException {
    for (String file : files.split(" & ", -1)) {
      write(file.split("=", 2)[0], file.split("=", 2)[1].replace('~', '\n'));
    }
    assertThat(Sources.in(folder, List.of()).main()).isEqualTo(main);
  }

  @Test
  void theUsualLanguagesNeedNoCommand() throws IOException {
    List.of("python3", "javac", "cc", "c++").forEach(Programs::need);
    String call = "awk -f " + Path.of("src/test/resources/sudokulab/solver.awk").toAbsolutePath();
    write("ada.py", "import os\nos.system('" + call + "')");
    write(
        "bob_Main.java",
        "public class Main { public static void main(String[] a) throws Exception { new ProcessBuilder(\""
            + call
            + "\".split(\" \")).inheritIO().start().waitFor(); } }");
    write("cyd.c", "#include <stdlib.h>\nint main() { return system(\"" + call + "\"); }");
    write("dee.cpp", "#include <cstdlib>\nint main() { return std::system(\"" + call + "\"); }");
    write("eve.c", "int main() { return }");
    write("fay/src/main.c", "#include \"own.h\"\nint main() { return system(\"" + call + "\"); }");
    write("fay/include/own.h", "#include <stdlib.h>");
    write("gus/solver/__main__.py", "from . import core");
    write("gus/solver/core.py", "import os\nos.system('" + call + "')");

    Run run = stress();

    assertThat(run.column("result"))
        .containsExactly("passed", "passed", "passed", "passed", "untested", "passed", "passed");
    assertThat(run.column("message").get(4)).contains("its build failed", "error");
  }
}
