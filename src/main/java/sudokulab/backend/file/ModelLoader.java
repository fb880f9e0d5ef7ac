package sudokulab.backend.file;

import java.util.Map;
import java.util.Objects;

/** Loads a file's classes before ours, because a copy of a textbook model keeps its class name. */
final class ModelLoader extends ClassLoader {
  /** Stack traces carry this name, which marks the user's lines among all others. */
  static final String NAME = "model";

  private final Map<String, byte[]> classes;

  ModelLoader(Map<String, byte[]> classes) {
    super(NAME, ModelLoader.class.getClassLoader());
    this.classes = classes;
  }

  /** Returns one of the file's classes. Its static code does not run yet. */
  synchronized Class<?> own(String name) {
    byte[] bytes = Objects.requireNonNull(classes.get(name));
    Class<?> loaded = findLoadedClass(name);
    return loaded == null ? defineClass(name, bytes, 0, bytes.length) : loaded;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return classes.containsKey(name) ? own(name) : super.loadClass(name, resolve);
  }
}
