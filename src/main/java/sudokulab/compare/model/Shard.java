package sudokulab.compare.model;

/** Part {@code part} of {@code parts}, from 1. Puzzles are dealt out in turn, like cards. */
public record Shard(int part, int parts) {
  /** The part that is everything. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Checks that the part is one of the parts. */
  public Shard {
    if (part < 1 || part > parts) {
      throw new IllegalArgumentException("there is no shard " + part + " of " + parts);
    }
  }

  /** Returns whether the puzzle with this index, from 0, belongs here. */
  public boolean holds(long index) {
    return index % parts == part - 1;
  }

  /** Returns how many of so many puzzles belong here. */
  public long share(long puzzles) {
    return (puzzles + parts - part) / parts;
  }

  @Override
  public String toString() {
    return part + "/" + parts;
  }
}
