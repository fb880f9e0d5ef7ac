package sudokulab.io.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that is written beside its target, and takes the target's place only when complete. */
record Draft(Path target, Path file) {
  static Draft beside(Path path) throws IOException {
    Path target = Files.exists(path) ? path.toRealPath() : path;
    String name = "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp";
    Path file = Files.createFile(target.resolveSibling(name));
    file.toFile().deleteOnExit();
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
    }
    return new Draft(target, file);
  }

  void replaceTarget() throws IOException {
    Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Moves an unfinished draft to a name that is free, and returns that name. */
  Path keepAsPartial() throws IOException {
    Path partial = target.resolveSibling(target.getFileName() + ".partial");
    for (int i = 2; Files.exists(partial); i++) {
      partial = target.resolveSibling(target.getFileName() + ".partial" + i);
    }
    return Files.move(file, partial);
  }
}
