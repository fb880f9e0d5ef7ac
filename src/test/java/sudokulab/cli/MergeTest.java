package sudokulab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.ComparisonRun;
import sudokulab.compare.Fakes;
import sudokulab.compare.Observer;
import sudokulab.compare.model.Shard;
import sudokulab.io.read.Entries;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;

/** {@code report} on journals that ran different backends, and backends with labels. */
class MergeTest {
  @TempDir Path folder;
  private Path input;
  private int journals;

  @BeforeEach
  void writePuzzles() throws IOException {
    input =
        Files.write(
            folder.resolve("in.txt"),
            List.of(Samples.EASY, Samples.TWO_SOLUTIONS, Samples.CLASHING, Samples.UNSOLVABLE));
  }

  /** Runs {@code compare} with these options, and returns its journal. */
  private Path journal(String options) {
    Path path = folder.resolve(++journals + ".jsonl");
    Stream<String> fixed =
        Stream.of("compare", input.toString(), "--warmup=0", "--journal=" + path);
    Run run =
        Run.sudoku(Stream.concat(fixed, Stream.of(options.split(" "))).toArray(String[]::new));
    assertThat(path).as(run.err()).exists();
    return path;
  }

  private static Run report(String format, Path... paths) {
    return Run.sudoku(
        Stream.concat(
                Stream.of("report", "--format=" + format), Stream.of(paths).map(Path::toString))
            .toArray(String[]::new));
  }

  private static Path edited(Path journal, String pattern, String replacement) throws IOException {
    return Files.writeString(journal, Files.readString(journal).replaceAll(pattern, replacement));
  }

  /**
   * Returns a journal whose backend calls the ambiguous puzzle unique. Alone, nothing refutes it.
   */
  private Path lyingJournal(String options) throws IOException {
    return edited(
        journal(options),
        "\"multiple\",\"count\":2,\"exact\":\\w+,(\"solution\":\"\\d+\"),\"otherSolutions\":\\[[^]]*]",
        "\"unique\",\"count\":1,\"exact\":true,$1");
  }

  @Test
  void backendsThatRanAloneConfirmEachOther() {
    Path first = journal("-b mrv");
    assertThat(report("table", first).exit()).isEqualTo(3);
    Run run =
        report("table", first, journal("-b dlx --shard 2/2"), journal("-b dlx --shard 1/2")).ok();
    assertThat(run.out())
        .startsWith("4 puzzles: all confirmed, both backends agree.")
        .containsPattern("\nmrv +4/4.*\ndlx +4/4");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aSolutionInOneJournalRefutesAClaimInAnother() throws IOException {
    Run run = report("table", lyingJournal("-b dlx"), journal("-b mrv --shuffle"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "DISAGREEMENT on 1",
            "Wrong: dlx.",
            "says its solution is the only one, but this one is valid too");
  }

  /** Writes the journal of a backend that gives these answers in turn, on one easy puzzle. */
  private Path journalOf(Result... answers) throws IOException {
    Files.writeString(input, Samples.EASY);
    Iterator<Result> rest = List.of(answers).iterator();
    ComparisonRun run =
        new ComparisonRun(
            List.of(NamedBackend.of("mine", (puzzle, tally) -> rest.next())),
            Fakes.plan(answers.length, false));
    try (Entries entries = new Entries(List.of(input.toString()), InputStream.nullInputStream())) {
      run.run(entries, Shard.WHOLE, folder.resolve("mine.jsonl"), new Observer() {});
    }
    return folder.resolve("mine.jsonl");
  }

  static Stream<List<Result>> answersOfWhichOneIsWrong() {
    Result none = Result.of(Ending.EXHAUSTED, 0, List.of(), Effort.NONE);
    Result late = Result.of(Ending.EXHAUSTED, 0, List.of(), new Effort(0, 2_000_000_000, 0));
    return Stream.of(
        List.of(Fakes.right(Samples.puzzle(Samples.EASY), 1), none),
        List.of(Fakes.timeOut(), none),
        List.of(late));
  }

  @ParameterizedTest
  @MethodSource("answersOfWhichOneIsWrong")
  void aWrongAnswerInAnyRepeatOrAfterTheLimitIsFound(List<Result> answers) throws IOException {
    Run run = report("table", journalOf(answers.toArray(Result[]::new)), journal("-b mrv,dlx"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("Wrong: mine.", "mine says: none");
  }

  @Test
  void aShorterLimitMakesNoTimeOutCheaperAndNamesNoWinner() throws IOException {
    Path[] both = {journalOf(Fakes.timeOut()), journal("-b mrv,dlx --timeout 30s")};
    assertThat(report("json", both).json().at("/backends/0/par2Micros").asDouble()).isEqualTo(60e6);
    assertThat(report("markdown", both).out())
        .contains("no winner is named", "twice the longest limit");
  }

  @Test
  void aPuzzleIsConfirmedOnlyByTheResultsThatTheTableShows() throws IOException {
    Files.writeString(input, Samples.HARD);
    Path hurried = journal("-b mrv,dlx,naive --timeout 0.000001ms");
    Path patient = journal("-b mrv,dlx");
    assertThat(report("table", hurried, patient).exit()).isEqualTo(3);
    report("table", patient, hurried).ok();
  }

  @Test
  void shardsWithTheirBackendsInAnotherOrderAreRefused() {
    Run run = report("table", journal("-b mrv,dlx --shard 1/2"), journal("-b dlx,mrv --shard 2/2"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("backends dlx,mrv, not mrv,dlx");
  }

  @Test
  void aJournalOfTheFirstReleaseTakesANewBackend() {
    input = Path.of("src/test/resources/sudokulab/stored/1.0.0/classic.txt");
    JsonNode json =
        report("json", input.resolveSibling("classic.jsonl"), journal("-b singles --limit 30"))
            .ok()
            .json();
    assertThat(json.get("backends").findValuesAsText("name")).hasSize(7).endsWith("singles");
    assertThat(json.at("/agreement/confirmed")).isEqualTo(json.at("/agreement/puzzles"));
  }

  @Test
  void otherLimitsAndMachinesGetAWarningAndStayOnRecord() throws IOException {
    Path first = journal("-b mrv");
    Path later =
        edited(journal("-b dlx --timeout 5s --repeat 3"), "\"cpu\":\"[^\"]*", "\"cpu\":\"Abacus");
    Run run = report("csv", first, later).ok();
    assertThat(run.err())
        .contains("mrv with --timeout 10s; dlx with --timeout 5s --repeat 3.", "different CPUs");
    assertThat(run.column("timeoutMicros")).startsWith("10000000.0", "5000000.0");
    assertThat(run.column("cpu").indexOf("Abacus")).isEqualTo(1);
    assertThat(report("json", later, first).ok().json().at("/backends/1/settings/repeat").asInt())
        .isEqualTo(1);
  }

  @Test
  void aBackendInTwoJournalsCountsOnceButBothOfItsAnswersAreJudged() throws IOException {
    Run run = report("csv", journal("-b mrv,dlx"), journal("-b singles,mrv")).ok();
    assertThat(run.column("backend")).hasSize(12).startsWith("mrv", "dlx", "singles");
    assertThat(run.err()).contains("mrv is in several journals");
    assertThat(report("table", journal("-b mrv,dlx"), lyingJournal("-b mrv --repeat 2")).out())
        .contains("Wrong: mrv.");
  }

  @Test
  void aPuzzleThatOneRunLacksIsMissingUnlessItHasADisagreement() throws IOException {
    Path half = journal("-b naive --shard 1/2");
    Run run = report("table", journal("-b mrv"), half);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).startsWith("2 puzzles: all confirmed, both backends agree; 2 missing.");
    assertThat(run.err()).contains("For naive: Shard 2/2 is missing.");
    run = report("json", journal("-b mrv"), lyingJournal("-b dlx"), half);
    assertThat(run.exit()).isEqualTo(1);
    JsonNode naive = run.json().at("/backends/2");
    assertThat(naive.get("errors").asInt()).isZero();
    assertThat(naive.get("par2Micros")).isEqualTo(naive.get("meanMicros"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-b naive --rules diagonal|other puzzles",
        "-b a=dlx|a as dlx, not mrv",
        "-b naive,a=dlx|a as dlx, not mrv"
      })
  void otherPuzzlesOrANameWithTwoMeaningsAreRefused(String options, String cause) {
    Run run = report("table", journal("-b a=mrv"), journal(options));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }

  @Test
  void aLabelNamesABackendAndItsSettingsStayBesideIt() {
    Path journal = journal("-b plain=mrv:implied=false,dlx");
    assertThat(report("table", journal).out())
        .containsPattern("\nplain +4/4")
        .containsPattern("\nplain +mrv:implied=false; ");
    assertThat(report("csv", journal).column("definition")).startsWith("mrv:implied=false", "dlx");
    assertThat(report("json", journal).json().at("/backends/0").toString())
        .contains(
            "\"name\":\"plain\"", "\"definition\":\"mrv:implied=false\"", "\"implied\":\"false\"");
    assertThat(journal).content().contains("\"format\":4");
  }

  @Test
  void checkAndStressSayWhatALabelStandsFor() {
    assertThat(Run.sudoku("check", Samples.EASY, "-b", "a=mrv,dlx").out())
        .contains("Confirmed by a (mrv), dlx.");
    assertThat(Run.sudoku("stress", Samples.EASY, "-b", "a=mrv").out())
        .startsWith("a (mrv) passed");
  }

  @Test
  void twoLabelsDoNotMakeOneBackendIndependentOfItself() {
    assertThat(report("table", journal("-b a=mrv"), journal("-b dlx=mrv")).out())
        .contains("no independent check");
  }

  @Test
  void anEqualsSignInAModelsPathIsNoLabel() throws IOException {
    Path model =
        Files.copy(
            Path.of("models/MrvSearch.java"),
            Files.createDirectory(folder.resolve("n=5")).resolve("Mine.java"));
    assertThat(Backends.create(model.toString(), 0).name()).isEqualTo("Mine");
    assertThat(Backends.create("own=" + model, 0).name()).isEqualTo("own");
    assertThatThrownBy(() -> Backends.create("=mrv", 0)).hasMessageContaining("LABEL=BACKEND");
  }
}
