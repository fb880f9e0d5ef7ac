package sudokulab.backend.external;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A student's work, ready to be built and run.
 *
 * @param original the folder, zip or file that was handed in, which is never changed
 * @param copy the folder in which the commands run
 * @param main the file or Java class that starts the program, or "" if that is not known
 * @param build the command to run once beforehand, if there is one
 * @param problem why it cannot be run, or ""
 */
public record HandIn(
    Path original, Path copy, String main, @Nullable String build, String problem) {}
