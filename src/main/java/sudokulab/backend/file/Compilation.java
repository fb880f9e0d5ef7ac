package sudokulab.backend.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import sudokulab.backend.worker.ClassPath;

/** Compiles one Java file in memory, against Sudoku Lab and its engines. */
final class Compilation {
  private static final int MOST_ERRORS = 10;

  private Compilation() {}

  /** Returns the bytes of each class by its name, or throws {@link ModelFileException}. */
  static Map<String, byte[]> of(ModelFile file) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StringWriter messages = new StringWriter();
    List<String> options =
        List.of(
            "-cp",
            ClassPath.current(),
            "-proc:none",
            "-g",
            "-nowarn",
            "-Xmaxerrs",
            "" + MOST_ERRORS);
    Map<String, byte[]> classes = new TreeMap<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      // No other source file is read, because the hash in a journal would not cover it.
      files.setLocation(StandardLocation.SOURCE_PATH, List.of());
      if (!compiler
          .getTask(
              messages, keepingClasses(files, classes), null, options, null, List.of(source(file)))
          .call()) {
        // A message may hold no control character. The compiler counts a tab as eight columns.
        throw new ModelFileException(
            file.path()
                + " does not compile:\n"
                + messages.toString().replace("\t", " ".repeat(8)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return classes;
  }

  private static JavaFileObject source(ModelFile file) {
    return new SimpleJavaFileObject(URI.create("memory:/Model.java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public String getName() {
        return file.path();
      }

      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return file.text();
      }

      /** A public class need not be named as its file, so that a copy runs with no edit. */
      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.endsWith("-info");
      }
    };
  }

  private static JavaFileManager keepingClasses(
      JavaFileManager files, Map<String, byte[]> classes) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/Model.class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classes.put(name, toByteArray());
              }
            };
          }
        };
      }
    };
  }
}
