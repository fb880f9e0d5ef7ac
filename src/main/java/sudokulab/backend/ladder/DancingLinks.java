package sudokulab.backend.ladder;

/**
 * A sparse matrix of ones, each linked to its four neighbours in circular lists. A node that is
 * unlinked keeps its own links, so undoing in reverse order puts it back at no cost.
 *
 * <p>Nodes are indexes into arrays. The first ones head the columns, and the root follows them.
 */
final class DancingLinks {
  private final int root;
  private final int[] left;
  private final int[] right;
  private final int[] up;
  private final int[] down;
  private final int[] columnOf;
  private final int[] labels;
  private final int[] heights;
  private int nodes;

  DancingLinks(int columns, int ones) {
    root = columns;
    nodes = columns + 1;
    left = new int[nodes + ones];
    right = new int[left.length];
    up = new int[left.length];
    down = new int[left.length];
    columnOf = new int[left.length];
    labels = new int[left.length];
    heights = new int[columns];
    linkAcross(0, nodes);
    for (int head = 0; head < columns; head++) {
      up[head] = head;
      down[head] = head;
    }
  }

  void addRow(int label, int[] columns) {
    linkAcross(nodes, columns.length);
    for (int column : columns) {
      int node = nodes++;
      labels[node] = label;
      columnOf[node] = column;
      up[node] = up[column];
      down[node] = column;
      relink(node);
    }
  }

  boolean allCovered() {
    return right[root] == root;
  }

  /** Returns a column with the fewest rows, or the first that leaves no choice. */
  int shortestColumn() {
    int best = right[root];
    for (int column = best; column != root && heights[best] > 1; column = right[column]) {
      best = heights[column] < heights[best] ? column : best;
    }
    return best;
  }

  int height(int column) {
    return heights[column];
  }

  /** Returns the next node down a column, which after the last is the column's head. */
  int below(int node) {
    return down[node];
  }

  int label(int node) {
    return labels[node];
  }

  /** Takes a node's row: removes its columns, and every row that meets one of them. */
  void select(int node) {
    cover(columnOf[node]);
    for (int other = right[node]; other != node; other = right[other]) {
      cover(columnOf[other]);
    }
  }

  /** Undoes the last {@link #select}. */
  void unselect(int node) {
    for (int other = left[node]; other != node; other = left[other]) {
      uncover(columnOf[other]);
    }
    uncover(columnOf[node]);
  }

  private void cover(int column) {
    right[left[column]] = right[column];
    left[right[column]] = left[column];
    for (int row = down[column]; row != column; row = down[row]) {
      for (int node = right[row]; node != row; node = right[node]) {
        down[up[node]] = down[node];
        up[down[node]] = up[node];
        heights[columnOf[node]]--;
      }
    }
  }

  private void uncover(int column) {
    for (int row = up[column]; row != column; row = up[row]) {
      for (int node = left[row]; node != row; node = left[node]) {
        relink(node);
      }
    }
    right[left[column]] = column;
    left[right[column]] = column;
  }

  private void relink(int node) {
    down[up[node]] = node;
    up[down[node]] = node;
    heights[columnOf[node]]++;
  }

  private void linkAcross(int first, int count) {
    for (int i = 0; i < count; i++) {
      left[first + i] = first + (i + count - 1) % count;
      right[first + i] = first + (i + 1) % count;
    }
  }
}
