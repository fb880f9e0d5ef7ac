package sudokulab.backend.ortools;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The libraries in one folder of a jar, and how to get sound copies of them onto the disk. */
final class NativeFiles {
  private final ZipFile jar;
  private final String folder;
  private final List<ZipEntry> libraries = new ArrayList<>();
  private final byte[] buffer = new byte[1 << 16];

  NativeFiles(ZipFile jar, String folder) {
    this.jar = jar;
    this.folder = folder;
    for (ZipEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(folder + "/") && !entry.isDirectory()) {
        libraries.add(entry);
      }
    }
  }

  /**
   * Returns a folder in the cache that holds the libraries, after unpacking any that are missing or
   * damaged. Its name comes from their checksums, so two versions never share one.
   */
  Path keepIn(Path cache) throws IOException {
    int version = 0;
    for (ZipEntry library : libraries) {
      version = 31 * version + (int) library.getCrc();
    }
    Path target = cache.resolve(folder + "-" + Integer.toHexString(version));
    for (ZipEntry library : libraries) {
      if (!isSound(library, target)) {
        repair(target);
        break;
      }
    }
    return target;
  }

  /** Unpacks the libraries into a new folder, which is deleted again once it has been used. */
  void lend(Path parent, Consumer<Path> user) throws IOException {
    Path target = Files.createTempDirectory(parent, "sudoku-lab-");
    // These cover Ctrl-C, and run in reverse order.
    target.toFile().deleteOnExit();
    libraries.forEach(library -> fileOf(library, target).deleteOnExit());
    try {
      for (ZipEntry library : libraries) {
        unpack(library, fileOf(library, target));
      }
      user.accept(target);
    } finally {
      // A loaded library lives on without its file, so even a crash leaves nothing behind.
      libraries.forEach(library -> fileOf(library, target).delete());
      target.toFile().delete();
    }
  }

  /**
   * Processes take turns, and a killed one loses its lock. A library is renamed into place, never
   * written there, because another process may be running the file that it replaces.
   */
  private void repair(Path target) throws IOException {
    Files.createDirectories(target);
    Path draft = target.resolve("draft");
    try (FileChannel turn =
        FileChannel.open(
            target.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      turn.lock();
      try {
        for (ZipEntry library : libraries) {
          if (!isSound(library, target)) {
            unpack(library, draft.toFile());
            Files.move(draft, fileOf(library, target).toPath(), StandardCopyOption.ATOMIC_MOVE);
          }
        }
      } finally {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** A damaged library would crash the JVM, or worse, so every byte is checked at every start. */
  private boolean isSound(ZipEntry library, Path target) {
    CRC32 checksum = new CRC32();
    try (InputStream in = new FileInputStream(fileOf(library, target))) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        checksum.update(buffer, 0, read);
      }
    } catch (IOException e) {
      return false;
    }
    return checksum.getValue() == library.getCrc();
  }

  private void unpack(ZipEntry library, File file) throws IOException {
    try (InputStream in = jar.getInputStream(library);
        OutputStream out = new FileOutputStream(file)) {
      in.transferTo(out);
    }
  }

  private static File fileOf(ZipEntry library, Path target) {
    return new File(target.toFile(), new File(library.getName()).getName());
  }
}
