package sudokulab.backend.external.handin;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Printable;

/** Makes the working copy of a hand-in: a folder, a zip, one inside another, or a loose file. */
final class Unpacking {
  private static final long MOST_BYTES = 200_000_000;
  private static final int MOST_FILES = 10_000;
  private static final int MOST_NESTED_ZIPS = 3;
  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?is)(readme|licen[sc]e|report).*\\.txt|readme|licen[sc]e|.*\\.(pdf|docx?|odt|md|html|png|jpe?g)");

  private long bytes;
  private int files;

  private Unpacking() {}

  /**
   * Copies a hand-in into a new folder, and returns the place in it where the work is.
   *
   * @param commands what will be run. A folder or zip that they name is left as it is.
   */
  static Path copy(Path original, Path copy, String commands) throws IOException {
    Files.createDirectories(copy);
    Path source = original.toRealPath();
    copyTree(source, Files.isDirectory(source) ? copy : copy.resolve(original.getFileName()));
    Unpacking limits = new Unpacking();
    Path place = copy;
    int zips = 0;
    for (Path inner = wrapped(place, commands); inner != null; inner = wrapped(place, commands)) {
      if (Files.isDirectory(inner, LinkOption.NOFOLLOW_LINKS)) {
        place = inner;
      } else if (isZip(inner) && zips++ < MOST_NESTED_ZIPS) {
        place = Files.createDirectory(copy.resolveSibling("zip" + zips));
        limits.unzip(inner, place);
      } else {
        break;
      }
    }
    return place;
  }

  /** Returns the only thing in a folder beside its documents, unless the commands name it. */
  private static @Nullable Path wrapped(Path folder, String commands) throws IOException {
    List<Path> work = new ArrayList<>(ClassFolder.entries(folder));
    work.removeIf(entry -> DOCUMENT.matcher(ClassFolder.name(entry)).matches());
    if (work.size() != 1) {
      return null;
    }
    String name = Pattern.quote(ClassFolder.name(work.get(0)));
    // "java app.Main" names the folder app, but "python3 main.py" does not name a folder main.
    String asPath = "(?<![\\w-])" + name + "(/|\\.[A-Z]|\\.\\w+\\.)";
    String asWord = "(?<!-o)[ :]" + name + "(?![^\\s;:&])";
    return Pattern.compile(asPath + "|" + asWord).matcher(commands).find() ? null : work.get(0);
  }

  private static boolean isZip(Path file) {
    return ClassFolder.name(file).matches("(?is).*\\.zip");
  }

  /** A link stays a link. One that points into the hand-in then points into the copy. */
  private static void copyTree(Path source, Path copy) throws IOException {
    try (Stream<Path> tree = Files.walk(source)) {
      for (Path from : tree.toList()) {
        Path to = copy.resolve(source.relativize(from));
        if (Files.isSymbolicLink(from)) {
          Path target = from.resolveSibling(Files.readSymbolicLink(from)).normalize();
          Files.createSymbolicLink(
              to, target.startsWith(source) ? copy.resolve(source.relativize(target)) : target);
        } else if (Files.isDirectory(from)) {
          Files.createDirectories(to);
        } else if (Files.isRegularFile(from)) {
          Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES).toFile().setWritable(true);
        }
      }
    }
  }

  private void unzip(Path archive, Path folder) throws IOException {
    // The link gives the archive a name that a File can spell in any locale.
    Path link =
        Files.createSymbolicLink(folder.resolveSibling(folder.getFileName() + ".zip"), archive);
    try (ZipFile zip = new ZipFile(link.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().replace('\\', '/');
        Path to = folder.resolve(name).normalize();
        if (!to.startsWith(folder)) {
          throw new IOException(
              "its zip has a file outside its own folder: " + Printable.quoted(name));
        }
        require(++files <= MOST_FILES);
        Files.createDirectories(name.endsWith("/") ? to : to.resolveSibling(""));
        if (!name.endsWith("/")) {
          write(zip.getInputStream(entry), to);
        }
      }
    } catch (ZipException | EOFException e) {
      throw new IOException("its zip is damaged or has a password: " + e.getMessage(), e);
    }
  }

  /** The sizes that a zip states may be false, so the bytes are counted as they come. */
  private void write(InputStream packed, Path file) throws IOException {
    try (packed;
        OutputStream out = Files.newOutputStream(file)) {
      byte[] block = new byte[1 << 16];
      for (int length = packed.read(block); length >= 0; length = packed.read(block)) {
        bytes += length;
        require(bytes <= MOST_BYTES);
        out.write(block, 0, length);
      }
    }
    // Java's reader does not tell which files were scripts.
    file.toFile().setExecutable(true);
  }

  private static void require(boolean within) throws IOException {
    if (!within) {
      throw new IOException("its unpacked zip is over the limit of 200 MB or 10,000 files");
    }
  }
}
