package sudokulab.io.chart;

import java.util.List;

/**
 * Charts of one kind that belong side by side, such as one for each input file.
 *
 * @param name one word that tells it from the other figures of a page
 * @param caption how to read it
 */
public record Figure(String name, String title, String caption, List<Chart> charts) {}
