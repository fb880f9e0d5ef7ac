package sudokulab.backend.file;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.Provider;
import sudokulab.io.read.source.TextDecoding;

/**
 * A model file, read once, so that an edit during a run changes nothing.
 *
 * @param path as it was typed
 * @param name the file's name without its extension
 * @param sha256 the hash of its bytes
 */
public record ModelFile(String path, String name, String text, String sha256) {
  private static final Pattern PATH = Pattern.compile("(?s).*?[^/\\\\]\\.(java|mzn)(?=$|:)");

  /** Returns the path at the start of a backend's name, if the name is that of a model file. */
  public static Optional<String> pathIn(String name) {
    Matcher matcher = PATH.matcher(name);
    return matcher.lookingAt() ? Optional.of(matcher.group()) : Optional.empty();
  }

  /** Returns whether there is a file at a path. */
  public static boolean exists(String path) {
    return file(path).exists();
  }

  /** Returns the file at a path. A shell does not expand the ~ in "-b mrv,~/Mine.java". */
  public static File file(String path) {
    return new File(
        path.startsWith("~/") ? System.getProperty("user.home") + path.substring(1) : path);
  }

  /** Reads a file, or throws {@link ModelFileException}. */
  public static ModelFile read(String path) {
    File file = file(path);
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = in.readAllBytes();
      InputStream utf8 =
          TextDecoding.narrowed(TextDecoding.unpacked(new ByteArrayInputStream(bytes)));
      return new ModelFile(
          path,
          file.getName().substring(0, file.getName().lastIndexOf('.')),
          new String(utf8.readAllBytes(), StandardCharsets.UTF_8),
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
    } catch (IOException e) {
      throw new ModelFileException("cannot read the model " + e.getMessage());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Checks the model, and returns its catalogue entry. None of its code runs here.
   *
   * @param builtIn makes a built-in backend, by its name
   */
  public Provider provider(Function<String, Optional<NamedBackend>> builtIn) {
    if (path.endsWith(".mzn")) {
      return new MiniZincFile(this);
    }
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new ModelFileException(
          (path + " must be compiled, but the Java in " + System.getProperty("java.home"))
              + " has no compiler.\nInstall a JDK, version 17 or later (on Debian or Ubuntu: apt install default-jdk), and set JAVA_HOME to it.");
    }
    return new JavaFile(this, builtIn);
  }
}
