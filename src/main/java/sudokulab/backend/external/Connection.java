package sudokulab.backend.external;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.Protocol.Channel;
import sudokulab.backend.external.Transcript.Status;
import sudokulab.io.Printable;

/**
 * What an easy puzzle has shown about talking to a program. The program is judged only if it has
 * solved that puzzle: otherwise the fault may as well be ours.
 *
 * @param failure a line with the reason why it cannot be judged and then the details, or ""
 * @param starts whether the program was built and could be started
 * @param slow whether the easy puzzle may only have lacked time
 */
record Connection(Program program, String failure, boolean starts, boolean slow) {
  private static final String ADVICE =
      """
        What to try:
          Run the program by hand on the input above.
          Describe its input, as in --protocol 'stdin:spaced:zeros:before=1\\n'.
          If it needs options, put {} where the puzzle goes: './solver -f {}'.
          If its files have fixed names: 'cp {} in.txt && ./solver && cat out.txt'.
      """;

  /** Builds the program, and finds its protocol unless one is pinned. */
  static Connection open(ShellCommand command, @Nullable Protocol pinned, int size)
      throws InterruptedException {
    Program plain = new Program(command, pinned == null ? command.defaultProtocol() : pinned);
    Optional<String> broken = Build.run(command);
    if (broken.isPresent()) {
      return new Connection(plain, broken.get(), false, false);
    }
    Connection found =
        pinned == null ? search(plain, size) : check(plain, size, ProtocolSearch.LONGEST);
    return found.works() ? to(found.program.withStartUp(size)) : found;
  }

  /** Returns the connection to a program that is known to understand its protocol. */
  static Connection to(Program program) {
    return new Connection(program, "", true, false);
  }

  /** Tries a program in its one protocol. */
  static Connection check(Program program, int size, Duration time) throws InterruptedException {
    ProtocolProbe probe = ProtocolProbe.run(program.command(), program.protocol(), size, 1, time);
    return probe.understands() ? to(program.after(probe.run())) : failed(program, List.of(probe));
  }

  private static Connection search(Program plain, int size) throws InterruptedException {
    List<ProtocolProbe> probes = ProtocolSearch.run(plain.command(), size);
    Optional<ProtocolProbe> found =
        Stream.concat(
                probes.stream().filter(ProtocolProbe::solves),
                probes.stream().filter(ProtocolProbe::understands))
            .findFirst();
    if (found.isEmpty()) {
      return failed(plain, probes);
    }
    ProtocolProbe best = asFilter(withEndMark(found.get()));
    return to(best.program().after(best.run()));
  }

  /** A program that answers and then fails is often waiting for the mark that ends its input. */
  private static ProtocolProbe withEndMark(ProtocolProbe found) throws InterruptedException {
    if (found.run().status() == Status.ANSWERED || !found.protocol().channel().isStandardInput()) {
      return found;
    }
    ProtocolProbe ended = again(found, Protocol.parse(found.protocol() + ":end"), 1);
    return ended.understands() && ended.run().status() == Status.ANSWERED ? ended : found;
  }

  /** The second answer may be wrong: that is a flaw to report, and no reason to run it singly. */
  private static ProtocolProbe asFilter(ProtocolProbe found) throws InterruptedException {
    Protocol protocol = found.protocol();
    if (protocol.channel() != Channel.STDIN
        || !protocol.template().hasOneLinePerGrid()
        || protocol.template().settings().containsKey("before")
        || Reply.lines(found.run().out()).size() != 1) {
      return found;
    }
    ProtocolProbe filter = again(found, protocol.through(Channel.FILTER), 2);
    return filter.understands() ? filter : found;
  }

  private static ProtocolProbe again(ProtocolProbe found, Protocol protocol, int puzzles)
      throws InterruptedException {
    Duration time = Program.LONGEST_START.plusNanos(2 * found.run().nanos());
    return ProtocolProbe.run(
        found.program().command(), protocol, found.puzzle().size(), puzzles, time);
  }

  /** Shows the first exchange, and the first in which something like a grid came back. */
  private static Connection failed(Program program, List<ProtocolProbe> probes) {
    ProtocolProbe first = probes.get(0);
    if (first.run().status() == Status.NOT_STARTED) {
      return new Connection(program, first.run().message().replaceAll("\n +", " "), false, false);
    }
    Predicate<ProtocolProbe> drawsGrid =
        probe -> probe.run().out().chars().filter(Character::isDigit).count() > 40;
    ProtocolProbe nearest = probes.stream().filter(drawsGrid).findFirst().orElse(first);
    int size = first.puzzle().size();
    String complaint =
        Phrases.crash(first.run().err()).isEmpty() ? "" : Transcript.lastLine(first.run().err());
    boolean always =
        probes.stream().allMatch(each -> Transcript.lastLine(each.run().err()).equals(complaint));
    String reason =
        "it did not solve an easy %sx%s puzzle".formatted(size, size)
            + (probes.size() == 1
                ? ""
                : " in any of the " + probes.size() + " protocols that were tried");
    return new Connection(
        program,
        (always && !complaint.isEmpty()
                ? "it always stops with " + Printable.of(complaint)
                : reason)
            + ("\n" + first.account() + (nearest.equals(first) ? "" : nearest.account()) + ADVICE),
        true,
        first.run().status() == Status.STALLED);
  }

  boolean works() {
    return failure.isEmpty();
  }

  /** Returns the first line of the failure. */
  String reason() {
    return failure.lines().findFirst().orElse("");
  }
}
