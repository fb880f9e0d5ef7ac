package sudokulab.command.serve;

/** A request that is not carried out. The message is one line, fit to show on the page. */
final class Refusal extends RuntimeException {
  final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }
}
