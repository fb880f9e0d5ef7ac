package sudokulab.io.answers;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Figures;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.read.Entry;
import sudokulab.io.read.InputReader;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.words.FieldName;
import sudokulab.io.read.words.ReplyProse;
import sudokulab.io.read.words.Words;

/** A file of answers. They pair with the puzzles by an id that both files share, or in order. */
final class AnswerFile {
  private static final int LONGEST_REPLY = 1 << 22;

  private final SampledInput file;
  private final String idField;

  /** The answers that came before their puzzle, by id. */
  private final Map<String, SampledInput.Item> waiting = new HashMap<>();

  /** For one puzzle, a text in prose is one reply as a whole. Otherwise this is "". */
  private final String reply;

  private long puzzles;
  private long paired;

  AnswerFile(InputReader input, SampledInput asked) {
    SampledInput.Item first = asked.sample.element();
    String text = asked.sample.size() == 1 ? input.wholeText(LONGEST_REPLY) : "";
    file = new SampledInput(input, record -> puzzleOf(first));
    boolean unnamed = file.sample.stream().allMatch(item -> item.fields().isEmpty());
    reply = unnamed && ReplyProse.isProse(text) ? text : "";
    Stream<String> ids =
        first.fields().keys().stream().filter(key -> FieldName.of(key).has(Words.ID));
    idField =
        ids.filter(key -> areShared(asked.values(key), file.values(key))).findFirst().orElse("");
  }

  /** Two files that only count their own lines, one from 0 and one from 1, share no ids. */
  private static boolean areShared(List<String> ours, List<String> theirs) {
    Set<String> common = new HashSet<>(ours);
    common.retainAll(Set.copyOf(theirs));
    boolean distinct =
        Stream.of(ours, theirs).allMatch(ids -> Set.copyOf(ids).size() == ids.size());
    boolean shifted =
        ours.size() == theirs.size()
            && common.contains("1")
            && ours.contains("0") != theirs.contains("0");
    return distinct && !common.isEmpty() && !shifted;
  }

  /** Returns the answer to the next puzzle, or null if the file has ended. */
  @Nullable Submission next(SampledInput.Item puzzle) {
    puzzles++;
    if (!reply.isEmpty()) {
      Value fields = Value.NO_FIELDS.and("reply", Value.scalar(1, reply));
      if (AnswerReader.hasSeveralGrids(fields)) {
        file.input.records.note(1, AnswerReader.RETRIED);
      }
      var whole =
          new RawRecord.Written(
              file.input.records.at(1), List.of(), fields, List.of(), StatedRules.NOTHING, "");
      return Submission.of(file.answers.read(whole, puzzleOf(puzzle)).answer());
    }
    // With no id, every record has the id "", and the next one matches.
    String id = idOf(puzzle);
    for (SampledInput.Item next; !waiting.containsKey(id) && (next = file.next()) != null; ) {
      waiting.put(idOf(next), next);
    }
    SampledInput.Item answer = waiting.remove(id);
    if (answer == null) {
      return idField.isEmpty()
          ? null
          : Submission.of(new Answer.Absent(puzzle.record().origin(), ""));
    }
    paired++;
    return file.answers.read(answer.record(), puzzleOf(puzzle));
  }

  private String idOf(SampledInput.Item item) {
    return idField.isEmpty() ? "" : item.fields().text(idField);
  }

  /** The answer to a puzzle that could not be read is still read, to keep its place. */
  private static Entry.Good puzzleOf(SampledInput.Item item) {
    return item.entry() instanceof Entry.Good good
        ? good
        : new Entry.Good(
            item.entry().origin(), Puzzle.classic(Grid.empty(9)), Symbols.DIGITS, false);
  }

  /** Returns, after the last puzzle, how the two files fail to match, or "". */
  String mismatch() {
    Stream.generate(file::next).takeWhile(Objects::nonNull).forEach(unpaired -> {});
    long count = file.input.records.count();
    String answers = Figures.plural(idField.isEmpty() ? count : count - paired, "answer");
    if (!idField.isEmpty()) {
      return count == paired ? "" : answers + " matched no puzzle by " + Printable.quoted(idField);
    }
    String problem =
        "the files differ in length: %s but %s; they are paired in order, so one missing"
            + " line shifts all later answers to the wrong puzzle";
    return puzzles == count || !reply.isEmpty()
        ? ""
        : problem.formatted(Figures.plural(puzzles, "puzzle"), answers);
  }
}
