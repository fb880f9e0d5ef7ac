package sudokulab.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.HARD;
import static sudokulab.compare.Fakes.except;
import static sudokulab.compare.Fakes.taking;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import sudokulab.Programs;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.Fakes;

/** LaTeX and SVG, also in the programs that users open them with. */
class PaperFormatsTest {
  private static final String ODD_NAME = "[a_b 100% & \\input{x} #$^~<|>--\"é中\u001b";

  @TempDir Path folder;

  private static String report(Format format, NamedBackend... backends) {
    return Fakes.report(format, Fakes.plan(1, false), Fakes.puzzles(EASY, HARD), backends);
  }

  private String run(String program, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Programs.need(program).toString()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private String compile(String name) throws IOException, InterruptedException {
    assertThat(run("pdflatex", "-interaction=nonstopmode", name + ".tex"))
        .doesNotContain("Overfull", "too large");
    return run("pdftotext", "-layout", name + ".pdf", "-");
  }

  @Test
  void aColumnHasOneUnitAndAlignedPointsAndItsBestInBold() {
    assertThat(report(Format.LATEX, taking("a", 40, 9000), taking("b", 800)))
        .contains(
            "backend & decided & median & mean & geomean & worst &",
            " &  & ($\\mu$s) & (ms) & ($\\mu$s) & (ms) &",
            "a & 2/2 & \\textbf{40.0} & 4.52\\phantom{0} & \\textbf{600} & 9.00\\phantom{0} &",
            "b & 2/2 & 800\\phantom{.0} & \\textbf{0.800} & 800 & \\textbf{0.800} &");
  }

  @Test
  void aWrongBackendOrALowerBoundIsNeverBold() {
    String latex =
        report(
            Format.LATEX,
            taking("a", 20_000),
            Fakes.swapping("wrong"),
            except("slow", HARD, Fakes.timeOut()));
    // The geometric mean of slow is the lowest, but only a bound, so that column has no best.
    assertThat(latex.replaceAll("\\\\phantom\\{[.0]+}", ""))
        .contains(
            "a & 2/2 & 0 & 20.0 & \\textbf{20.0} & 20.0 &",
            "wrong & 2/2 & 2 & 0.00100 & 0.00100 & 0.00100 &",
            "slow & 1/2 & 0 & \\textbf{0.00100} & $>$500 & $>$1.00 &");
  }

  @Test
  void theTableCompilesAloneAndInAPaperAndKeepsNamesAsText() throws Exception {
    Files.writeString(
        folder.resolve("table.tex"),
        report(
            Format.LATEX,
            taking("a", 5),
            taking(ODD_NAME, 9),
            except("*c", HARD, Fakes.timeOut())));
    assertThat(compile("table")).contains("b 100% & \\input{x} #$", "<U+4E2D><U+001B>", "*c");
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{booktabs,graphicx}\\begin{document}Before\\input{table}\\input{table}After\\end{document}");
    assertThat(compile("paper")).contains("Before", "Table 2", "After");
    assertThat(folder.resolve("paper.aux"))
        .content(StandardCharsets.ISO_8859_1)
        .contains("\\newlabel{tab:table.tex}");
  }

  @Test
  void aTableLongerThanAPageLosesNoRow() throws Exception {
    List<List<Cell>> rows =
        IntStream.range(0, 80)
            .mapToObj(i -> List.of(Cell.text("file" + i / 2), Cell.text("a"), Cell.text("2/2")))
            .toList();
    Table table = new Table(2, List.of("file", "backend", "decided"), rows);
    Files.writeString(
        folder.resolve("long.tex"),
        LatexRenderer.render(new Document("Long.", "", Document.Status.RIGHT, List.of(table))));
    assertThat(compile("long").lines().filter(line -> line.contains("2/2"))).hasSize(80);
  }

  @Test
  void everyLetterThatIsPassedOnCompiles() throws Exception {
    String letters =
        IntStream.range(0xa0, 0x250).mapToObj(Character::toString).collect(Collectors.joining(" "));
    Files.writeString(
        folder.resolve("letters.tex"),
        "\\documentclass{article}\\begin{document}\\raggedright "
            + Latex.escape(letters)
            + "\\end{document}");
    assertThat(compile("letters")).contains("ß", "<U+00FE>");
  }

  @Test
  void theFigureIsValidXmlInWhichSeriesDifferWithoutColour() throws Exception {
    String svg =
        report(Format.SVG, taking(ODD_NAME, 5), taking("b", 9), except("c", HARD, Fakes.timeOut()));
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getDocumentElement();
    assertThat(root.getTextContent())
        .contains(
            "[a_b 100% & \\input{x} #$^~<|>",
            "time per puzzle (ms, log scale)", "number of puzzles", "time limit, 1s", "--seed 7");
    assertThat(found("<polyline [^>]*dasharray=\"([^\"]*)", svg))
        .hasSize(4)
        .doesNotHaveDuplicates();
    assertThat(found("class=\"filled\" data-mark=\"([^\"]*)", svg))
        .hasSize(3)
        .doesNotHaveDuplicates();

    Files.writeString(folder.resolve("plot.svg"), svg);
    run("rsvg-convert", "plot.svg", "-o", "plot.png");
    BufferedImage image = ImageIO.read(folder.resolve("plot.png").toFile());
    assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .contains(0xffffffff, 0xff0072b2, 0xffd55e00, 0xff008561);
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
