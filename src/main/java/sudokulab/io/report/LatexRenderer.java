package sudokulab.io.report;

import static sudokulab.io.report.TextRenderer.each;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes a document's table for a paper. The verdict is its caption, the notes stand under it, and
 * the settings are comments.
 */
final class LatexRenderer {
  /** LaTeX sets \@nodocument to \relax when a document begins. */
  private static final String START =
      """
      % In a paper, load the packages booktabs and graphicx, and \\input this file.
      % It also compiles alone: the next lines start a document if none has begun.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax \\def\\sudokulabend{}\\else
        \\documentclass{article}\\usepackage{booktabs,graphicx}
        \\def\\sudokulabend{\\end{document}}\\begin{document}
      \\fi
      """;

  private static final String FLOAT =
      """
      \\begin{table}[htbp]
      \\centering
      \\caption{%s}%s
      \\smallskip\\small\\setlength{\\tabcolsep}{4pt}
      \\renewcommand{\\bfdefault}{b}%% Bold digits are then as wide as the others.
      \\sbox0{%%
      %s}
      %% Shrink a table that is wider than the text.
      \\ifdim\\wd0>\\linewidth \\ifdefined\\resizebox \\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi\\fi
      \\usebox0\\par
      %s\\end{table}
      """;

  /** The label is made of the file's name, so that two tables in one paper do not clash. */
  private static final String LABEL = "\\ifdefined\\CurrentFile\\label{tab:\\CurrentFile}\\fi";

  private LatexRenderer() {}

  static String render(Document document) {
    Table table = document.all(Table.class).get(0);
    LatexTable tabular = new LatexTable(table);
    String notes = each(document.all(Block.Notes.class), LatexRenderer::notes);
    List<String> floats = new ArrayList<>();
    int rows = table.rows().size();
    int from = 0;
    do {
      int to = tabular.pageEnd(from);
      String caption = from == 0 ? Latex.escape(document.summary()) : "Continued.";
      floats.add(
          FLOAT.formatted(
              caption, from == 0 ? LABEL : "", tabular.rows(from, to), to == rows ? notes : ""));
      from = to;
    } while (from < rows);
    return START
        + String.join("\\clearpage\n", floats)
        + each(
            document.all(Block.Facts.class), facts -> each(facts.lines(), LatexRenderer::comment))
        + "\\sudokulabend\n";
  }

  private static String notes(Block.Notes notes) {
    return notes.notes().isEmpty()
        ? ""
        : "\\smallskip{\\footnotesize\\raggedright\n"
            + each(notes.notes(), note -> Latex.escape(note) + "\\par\n")
            + "}\n";
  }

  private static String comment(String line) {
    return "% " + line + "\n";
  }
}
