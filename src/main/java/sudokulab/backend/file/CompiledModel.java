package sudokulab.backend.file;

import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.function.Supplier;
import sudokulab.backend.choco.OwnChocoModel;
import sudokulab.backend.cpsat.OwnCpSatModel;
import sudokulab.backend.ladder.OwnSearch;
import sudokulab.backend.ortools.NativeLibrary;
import sudokulab.backend.spi.Rehearsal;
import sudokulab.backend.worker.Recipe;
import sudokulab.model.ChocoSudoku;
import sudokulab.model.CpSatSudoku;
import sudokulab.model.SudokuSearch;
import sudokulab.solver.Backend;
import sudokulab.textbook.ChocoModel;
import sudokulab.textbook.CpSatModel;

/**
 * A compiled file, as it is sent to a worker.
 *
 * @param model the name of the class to run
 * @param usesOrTools whether it needs the native library of OR-Tools
 */
record CompiledModel(
    String path, Map<String, byte[]> classes, String model, boolean usesOrTools, long seed)
    implements Recipe {
  @Override
  public Backend make() {
    if (usesOrTools) {
      NativeLibrary.require();
    }
    try {
      return new GuardedModel(path, adapted(new ModelLoader(classes).own(model)));
    } catch (RuntimeException | Error e) {
      throw new IllegalStateException(GuardedModel.describe(e, path), e);
    }
  }

  /** The rehearsals use our own models, since the user's may not take their puzzle, or may hang. */
  private Backend adapted(Class<?> type) {
    if (ChocoSudoku.class.isAssignableFrom(type)) {
      Rehearsal.of(new OwnChocoModel(ChocoModel::new));
      return new OwnChocoModel(maker(type.asSubclass(ChocoSudoku.class)));
    }
    if (CpSatSudoku.class.isAssignableFrom(type)) {
      Rehearsal.of(new OwnCpSatModel(CpSatModel::new, seed));
      return new OwnCpSatModel(maker(type.asSubclass(CpSatSudoku.class)), seed);
    }
    if (SudokuSearch.class.isAssignableFrom(type)) {
      return new OwnSearch(maker(type.asSubclass(SudokuSearch.class)));
    }
    return maker(type.asSubclass(Backend.class)).get();
  }

  private static <T> Supplier<T> maker(Class<? extends T> type) {
    return () -> {
      try {
        Constructor<? extends T> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("its constructor failed", e.getCause());
      }
    };
  }
}
