package sudokulab.backend.ortools;

import java.lang.reflect.Field;

/**
 * From JDK 24, protobuf's use of {@code sun.misc.Unsafe} prints four lines that a user can do
 * nothing about. A jar's manifest cannot pass the flag that allows that use, so for {@code java
 * -jar} the warning is marked as already given.
 */
public final class UnsafeWarning {
  private UnsafeWarning() {}

  /** Call this before the first use of protobuf. */
  public static void silence() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException e) {
      // This JDK has no such warning, or will print it. Either way the engine works.
    }
  }
}
