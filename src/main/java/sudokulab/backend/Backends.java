package sudokulab.backend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.backend.cdcl.CdclProvider;
import sudokulab.backend.choco.ChocoProvider;
import sudokulab.backend.cpsat.CpSatProvider;
import sudokulab.backend.file.ModelFile;
import sudokulab.backend.file.ModelFileException;
import sudokulab.backend.ladder.Ladder;
import sudokulab.backend.local.LocalProvider;
import sudokulab.backend.mip.MipProvider;
import sudokulab.backend.mrv.MrvProvider;
import sudokulab.backend.sat.SatProvider;
import sudokulab.backend.simd.SimdProvider;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Setting;
import sudokulab.backend.spi.Settings;
import sudokulab.io.Spelling;
import sudokulab.solver.Backend;

/**
 * Lists each backend once, and makes one from a name of the form
 * [LABEL=]NAME[:PRESET][:key=value]...
 */
public final class Backends {
  private static final List<Provider> PROVIDERS = catalogue();

  /** An option's equals sign comes after a colon, so it is never taken for a label's. */
  private static final Pattern LABELLED = Pattern.compile("(?s)([^:=]*)=(.*)");

  private Backends() {}

  private static List<Provider> catalogue() {
    List<Provider> all = new ArrayList<>();
    all.add(new MrvProvider());
    all.add(new SimdProvider());
    all.add(new CdclProvider());
    all.add(new LocalProvider());
    all.add(new ChocoProvider());
    all.add(new CpSatProvider());
    all.addAll(Ladder.providers());
    all.add(new SatProvider());
    all.add(new MipProvider());
    return List.copyOf(all);
  }

  /** Returns the providers in the order that {@code sudoku backends} shows them. */
  public static List<Provider> providers() {
    return PROVIDERS;
  }

  /** Returns the name of every backend and preset. */
  public static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Provider provider : PROVIDERS) {
      names.add(provider.name());
      for (String preset : new TreeSet<>(provider.presets().keySet())) {
        names.add(provider.name() + ":" + preset);
      }
    }
    return names;
  }

  /** Returns the backend with this name, with seed 0. */
  public static Backend named(String name) {
    return create(name, 0).backend();
  }

  /**
   * Makes a backend, or throws {@link IllegalArgumentException} to say what is wrong with a name.
   * In place of NAME, it takes the path of a model file.
   */
  public static NamedBackend create(String name, long seed) {
    Matcher parts = LABELLED.matcher(name);
    // The path of a model file may have an equals sign of its own.
    if (!parts.matches() || ModelFile.pathIn(name).filter(ModelFile::exists).isPresent()) {
      return unlabelled(name, seed);
    }
    if (parts.group(1).isBlank() || parts.group(2).isBlank()) {
      throw new IllegalArgumentException(
          "expected LABEL=BACKEND, such as plain=choco:textbook, but found '" + name + "'");
    }
    return unlabelled(parts.group(2).strip(), seed).labelled(parts.group(1).strip());
  }

  private static NamedBackend unlabelled(String name, long seed) {
    Optional<String> path = ModelFile.pathIn(name);
    if (path.isEmpty()) {
      Provider provider = providerOf(name);
      return create(provider, name.substring(provider.name().length()), Map.of(), seed);
    }
    ModelFile file = ModelFile.read(path.get());
    Map<String, String> hash = Map.of(NamedBackend.FILE_HASH, file.sha256());
    return create(
        file.provider(Backends::builtIn), name.substring(path.get().length()), hash, seed);
  }

  /** Takes the presets and options as they were typed, and facts to record beside the options. */
  private static NamedBackend create(
      Provider provider, String typed, Map<String, String> facts, long seed) {
    String name = provider.name() + typed;
    Map<String, String> values = defaults(provider);
    try {
      List<String> parts = List.of(typed.split(":", -1));
      for (int i = 1; i < parts.size(); i++) {
        values.putAll(changes(provider, parts.get(i), i == 1));
      }
      values.putAll(facts);
      Settings settings = new Settings(values, seed);
      if (provider
          .engineClass()
          .filter(file -> Backends.class.getResource(file) == null)
          .isPresent()) {
        throw new IllegalArgumentException(provider.engine(settings) + " is not on the class path");
      }
      Backend backend = provider.create(settings);
      return new NamedBackend(
          name,
          backend,
          provider.engine(settings),
          values,
          provider.nodeUnit(),
          provider.shares(settings));
    } catch (ModelFileException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("backend '" + name + "': " + e.getMessage(), e);
    }
  }

  private static Optional<NamedBackend> builtIn(String name) {
    try {
      return Optional.of(create(name, 0));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /** Returns the family of the backend with this name, or throws as {@link #create} does. */
  public static String familyOf(String name) {
    Provider provider = providerOf(name);
    return provider.shares(new Settings(defaults(provider), 0)).get(0);
  }

  private static Map<String, String> defaults(Provider provider) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Setting setting : provider.settings()) {
      values.put(setting.key(), setting.defaultValue());
    }
    return values;
  }

  /** The longest match wins, because {@code mrv:textbook} is a backend apart from {@code mrv}. */
  private static Provider providerOf(String name) {
    Provider best = null;
    for (Provider provider : PROVIDERS) {
      if ((name + ":").startsWith(provider.name() + ":")
          && (best == null || provider.name().length() > best.name().length())) {
        best = provider;
      }
    }
    if (best == null) {
      throw new IllegalArgumentException(
          ("unknown backend '"
                  + name
                  + "'"
                  + Spelling.suggestion(name.replaceFirst("(?s):.*", ""), names()))
              + "; expected one of "
              + String.join(", ", names())
              + ", or a .java or .mzn file");
    }
    return best;
  }

  private static Map<String, String> changes(Provider provider, String part, boolean first) {
    int equals = part.indexOf('=');
    if (equals < 0 && part.startsWith(Settings.PARAMETER)) {
      throw new IllegalArgumentException(part + " needs a value, as in " + part + "=1");
    }
    if (equals < 0) {
      Map<String, String> preset = provider.presets().get(part);
      if (preset == null) {
        List<String> presets =
            names().stream()
                .filter(name -> name.startsWith(provider.name() + ":"))
                .map(name -> name.substring(provider.name().length() + 1))
                .toList();
        throw new IllegalArgumentException(
            "unknown preset '"
                + part
                + "'"
                + Spelling.suggestion(part, presets)
                + "; see 'sudoku backends'");
      }
      if (!first) {
        throw new IllegalArgumentException("the preset '" + part + "' must come before any option");
      }
      return preset;
    }
    String key = part.substring(0, equals);
    for (Setting setting : provider.settings()) {
      if (setting.key().equals(key)) {
        return Map.of(key, setting.accept(part.substring(equals + 1)));
      }
    }
    if (key.startsWith(Settings.PARAMETER) && provider.parameters().isPresent()) {
      return Map.of(key, part.substring(equals + 1));
    }
    List<String> keys = new ArrayList<>(provider.settings().stream().map(Setting::key).toList());
    provider.parameters().ifPresent(meaning -> keys.add(Settings.PARAMETER + "NAME"));
    throw new IllegalArgumentException(
        ("unknown option '" + key + "'" + Spelling.suggestion(key, keys))
            + (keys.isEmpty() ? "; it has none" : "; expected " + String.join(", ", keys)));
  }
}
