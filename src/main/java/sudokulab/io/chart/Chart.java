package sudokulab.io.chart;

import java.util.List;

/** One pair of axes, and what is drawn between them. */
public record Chart(String title, Axis x, Axis y, List<Series> series) {}
