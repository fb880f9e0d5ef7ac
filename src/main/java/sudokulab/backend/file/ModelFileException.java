package sudokulab.backend.file;

/** A model file cannot be used. The message may have several lines, such as a compiler's. */
public final class ModelFileException extends IllegalArgumentException {
  ModelFileException(String message) {
    super(message);
  }
}
