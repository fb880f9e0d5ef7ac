package sudokulab.backend.external;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import sudokulab.backend.external.Protocol.Channel;

/** The protocols that the search tries: the ways in which programs are known to take a puzzle. */
final class Habits {
  /** Each table lists its words by how unusual they are, from 0 up. */
  private static final List<List<String>> CHANNELS =
      List.of(List.of("stdin", "file"), List.of("cases", "args", "prompt", "files"));

  private static final List<List<String>> FORMS =
      List.of(
          List.of("line", "spaced", "rows"),
          List.of("commas"),
          List.of("spaced-line", "semicolons", "bars", "comma-line", "cells"),
          List.of("tabs", "boxed", "lists"));
  private static final List<List<String>> EMPTY_CELLS =
      List.of(
          List.of("zeros", "dots"),
          List.of(),
          List.of("-1", "_"),
          List.of("x", "-", "empty=", " ", "*", "X", "?"));
  private static final List<List<String>> FRAMES =
      List.of(
          List.of(""),
          List.of(":size"),
          List.of(":title", ":end"),
          List.of(
              ":before={box-height}\\n",
              ":before={size} {size}\\n",
              ":before={box-height} {box-width}\\n",
              ":after=\\n0",
              ":after=\\n\\n",
              ":after=\\nEND",
              ":after=\\nquit"));

  private static final int MOST_UNUSUAL = 5;

  private Habits() {}

  /** Returns every mix of the habits that is not too unusual, with the commonest first. */
  static List<Protocol> all() {
    Set<Protocol> all = new LinkedHashSet<>();
    for (int unusual = 0; unusual <= MOST_UNUSUAL; unusual++) {
      List<Protocol> mixes =
          mixes(List.of(FRAMES, EMPTY_CELLS, FORMS, CHANNELS), unusual)
              .map(words -> Protocol.parse("%4$s:%3$s:%2$s%1$s".formatted(words.toArray())))
              .filter(Habits::makesSense)
              .toList();
      // A program that wants two file names would take the second of nine rows for one, and write
      // it.
      mixes.stream().filter(each -> !hasManyArguments(each)).forEach(all::add);
      all.addAll(mixes);
    }
    return List.copyOf(all);
  }

  /** Returns each way to take a word from every table so that their ranks have this sum. */
  private static Stream<List<String>> mixes(List<List<List<String>>> tables, int sum) {
    if (tables.isEmpty()) {
      return sum == 0 ? Stream.of(List.of()) : Stream.empty();
    }
    List<List<String>> mixes = new ArrayList<>();
    for (int rank = 0; rank <= sum && rank < tables.get(0).size(); rank++) {
      for (String word : tables.get(0).get(rank)) {
        mixes(tables.subList(1, tables.size()), sum - rank)
            .forEach(rest -> mixes.add(Stream.concat(Stream.of(word), rest.stream()).toList()));
      }
    }
    return mixes.stream();
  }

  private static boolean hasManyArguments(Protocol protocol) {
    return protocol.channel() == Channel.ARGS && !protocol.template().hasOneLinePerGrid();
  }

  private static boolean makesSense(Protocol protocol) {
    Template template = protocol.template();
    String gap = template.get("cell", "");
    String empty = template.get("empty", "");
    boolean framed = !protocol.more().isEmpty();
    boolean ended = framed && template.settings().containsKey("after");
    boolean fits = gap.isEmpty() ? empty.length() == 1 : !(gap.isBlank() && empty.isBlank());
    return fits
        && !(ended && (protocol.channel() != Channel.STDIN || protocol.form().equals("lists")))
        && !(framed && (protocol.channel() == Channel.ARGS || protocol.channel() == Channel.FILES));
  }
}
