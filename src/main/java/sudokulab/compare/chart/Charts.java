package sudokulab.compare.chart;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.model.Setup;
import sudokulab.io.chart.Figure;
import sudokulab.io.report.Block;

/** Chooses the figures of a comparison. A page and an SVG file get the same ones. */
public final class Charts {
  private final ChartData data;

  public Charts(Setup setup, Points points) {
    data = new ChartData(setup, points.groups());
  }

  /** Returns the figures of a page: those that have something to show. */
  public List<Block> all() {
    if (data.timedBackends().isEmpty()) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>();
    if (hasSet()) {
      blocks.add(block(CactusPlot.of(data)));
      blocks.add(block(DistributionPlot.of(data)));
    }
    if (hasSet() && data.timedBackends().size() > 1) {
      blocks.add(ScatterPlot.forPage(data));
    }
    blocks.add(block(MeanPlot.of(data)));
    if (data.puzzles().map(each -> each.task().puzzle().size()).distinct().count() > 1) {
      blocks.add(block(TrendPlot.SIZE.of(data)));
    }
    return blocks;
  }

  /** Returns the figure of an SVG file. With no choice, it is the first that a page would show. */
  public Block one(@Nullable ChartChoice choice) {
    if (choice == null) {
      return block(hasSet() ? CactusPlot.of(data) : MeanPlot.of(data));
    }
    return block(
        switch (choice.kind()) {
          case CACTUS -> CactusPlot.of(data);
          case DISTRIBUTION -> DistributionPlot.of(data);
          case MEAN -> MeanPlot.of(data);
          case SIZE -> TrendPlot.SIZE.of(data);
          case GIVENS -> TrendPlot.GIVENS.of(data);
          case SCATTER -> ScatterPlot.of(data, choice.across(), choice.up());
        });
  }

  private boolean hasSet() {
    return data.puzzles().count() > 1;
  }

  private static Block block(Figure figure) {
    return new Block.Charts(figure, null);
  }
}
