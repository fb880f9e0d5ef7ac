package sudokulab.backend.file;

import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sudokulab.backend.ladder.OwnSearch;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Settings;
import sudokulab.backend.worker.Recipe;
import sudokulab.backend.worker.WorkerBackend;
import sudokulab.model.ChocoSudoku;
import sudokulab.model.CpSatSudoku;
import sudokulab.model.SudokuSearch;
import sudokulab.solver.Backend;

/** The catalogue entry of a {@code .java} file, worked out from its compiled classes. */
final class JavaFile implements Provider {
  private static final List<Class<?>> KINDS =
      List.of(ChocoSudoku.class, CpSatSudoku.class, SudokuSearch.class, Backend.class);

  /** A package that a class may use, and the built-in backends on the engines in it. */
  private static final Map<String, List<String>> ENGINES =
      new TreeMap<>(
          Map.of(
              "org/chocosolver/", List.of("choco"),
              "com/google/ortools/sat/", List.of("cpsat:textbook"),
              "com/google/ortools/linearsolver/",
                  List.of("mip", "mip:solver=highs", "mip:solver=cbc"),
              "org/sat4j/", List.of("sat")));

  private final ModelFile file;
  private final Map<String, byte[]> classes;
  private final Class<?> model;

  /** The built-in backends whose engines it uses. */
  private final List<NamedBackend> engines = new ArrayList<>();

  private final Set<String> shares = new LinkedHashSet<>();

  JavaFile(ModelFile file, Function<String, Optional<NamedBackend>> builtIn) {
    this.file = file;
    classes = Compilation.of(file);
    model = findModel();
    ENGINES.forEach(
        (prefix, names) -> {
          if (uses(prefix)) {
            names.forEach(name -> builtIn.apply(name).ifPresent(engines::add));
          }
        });
    engines.forEach(engine -> shares.add(engine.shares().get(0)));
    if (uses("sudokulab/SudokuLab")) {
      // It may call any backend whose name is in its text.
      Pattern.compile("\"([a-z][\\w:=]*)\"")
          .matcher(file.text())
          .results()
          .flatMap(word -> builtIn.apply(word.group(1)).stream())
          .forEach(backend -> shares.addAll(backend.shares()));
    }
    if (SudokuSearch.class.isAssignableFrom(model)) {
      shares.add(OwnSearch.NAME);
    }
    shares.add("file " + file.sha256());
  }

  /** A class file holds the name of each class that it uses, as plain text. */
  private boolean uses(String prefix) {
    return classes.values().stream()
        .anyMatch(bytes -> new String(bytes, StandardCharsets.ISO_8859_1).contains(prefix));
  }

  private Class<?> findModel() {
    ModelLoader loader = new ModelLoader(classes);
    List<Class<?>> models = new ArrayList<>();
    for (String name : classes.keySet()) {
      Class<?> type = loader.own(name);
      if (type.getCanonicalName() != null
          && !Modifier.isAbstract(type.getModifiers())
          && KINDS.stream().anyMatch(kind -> kind.isAssignableFrom(type))) {
        models.add(type);
      }
    }
    if (models.stream().anyMatch(type -> type.getSimpleName().equals(file.name()))) {
      models.removeIf(type -> !type.getSimpleName().equals(file.name()));
    }
    if (models.isEmpty()) {
      throw new ModelFileException(
          file.path()
              + " has no class that implements ChocoSudoku, CpSatSudoku, SudokuSearch or Backend.\nStart from a file in the folder models. To run a program with a main method, use --external.");
    }
    if (models.size() > 1) {
      throw new ModelFileException(
          file.path()
              + " has several models: "
              + models.stream().map(Class::getSimpleName).collect(Collectors.joining(", "))
              + "; name the file after the class to run");
    }
    if (Arrays.stream(models.get(0).getDeclaredConstructors())
        .noneMatch(each -> each.getParameterCount() == 0)) {
      throw new ModelFileException(
          file.path()
              + ": "
              + models.get(0).getSimpleName()
              + " needs a constructor with no parameters");
    }
    return models.get(0);
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String summary() {
    return file.path();
  }

  @Override
  public String engine(Settings settings) {
    return engines.isEmpty()
        ? "handwritten Java"
        : engines.stream().map(NamedBackend::engine).collect(Collectors.joining(" or "));
  }

  @Override
  public String nodeUnit() {
    if (Backend.class.isAssignableFrom(model)) {
      return "nodes";
    }
    return SudokuSearch.class.isAssignableFrom(model) ? "guesses" : engines.get(0).nodeUnit();
  }

  @Override
  public List<String> shares(Settings settings) {
    return List.copyOf(shares);
  }

  @Override
  public Backend create(Settings settings) {
    boolean traceable =
        ChocoSudoku.class.isAssignableFrom(model) || SudokuSearch.class.isAssignableFrom(model);
    Recipe recipe =
        new CompiledModel(
            file.path(), classes, model.getName(), uses("com/google/ortools/"), settings.seed());
    return WorkerBackend.of(name(), recipe, traceable);
  }
}
