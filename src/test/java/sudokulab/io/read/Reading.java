package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import sudokulab.io.answers.Answer;
import sudokulab.io.answers.Submission;
import sudokulab.io.answers.Submissions;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.source.Source;

/** What the readers make of some input. */
record Reading(List<Entry> entries, List<String> notes) {
  static Reading of(String text) {
    return of(text, ReadOptions.DEFAULT);
  }

  static Reading of(String text, ReadOptions options) {
    return of(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), options);
  }

  static Reading of(byte[] bytes) {
    return of(new ByteArrayInputStream(bytes), ReadOptions.DEFAULT);
  }

  static Reading of(InputStream in, ReadOptions options) {
    Reading reading = new Reading(new ArrayList<>(), new ArrayList<>());
    try (Entries entries = new Entries(List.of("-"), in, options, reading.notes::add)) {
      for (Entry entry = entries.next(); entry != null; entry = entries.next()) {
        reading.entries.add(entry);
      }
    }
    return reading;
  }

  /** Returns what {@code check} would mark for each puzzle. */
  static List<Answer> answers(String text) {
    return submissions(text, ReadOptions.DEFAULT).stream().map(Submission::answer).toList();
  }

  static List<Submission> submissions(String text, ReadOptions options) {
    List<Submission> all = new ArrayList<>();
    InputStream in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    try (Submissions submissions = new Submissions(Source.of("-", in), null, options, note -> {})) {
      while (submissions.next() != null) {
        all.add(submissions.take());
      }
    }
    return all;
  }

  /** Returns each record as its givens in standard symbols, or as its message. */
  List<String> records() {
    return entries.stream()
        .map(
            entry ->
                entry instanceof Entry.Good good
                    ? good.puzzle().givens().toString()
                    : ((Entry.Bad) entry).message())
        .toList();
  }

  Entry.Good only() {
    assertThat(entries).singleElement().isInstanceOf(Entry.Good.class);
    return (Entry.Good) entries.get(0);
  }

  String problem() {
    assertThat(entries).singleElement().isInstanceOf(Entry.Bad.class);
    return ((Entry.Bad) entries.get(0)).message();
  }
}
