package sudokulab.io.read.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.RecordReader;
import sudokulab.io.read.source.BinaryFiles;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.source.Source;
import sudokulab.io.read.source.TextDecoding;
import sudokulab.io.read.source.UnpackLimit;
import sudokulab.io.read.xml.XmlEvents;

/** A zip archive of XML files, and the sheets read from it so far. It bounds their memory. */
public final class Workbook {
  private static final int MOST_BYTES = 50_000_000;
  private static final String TOO_LARGE =
      "the archive is over the limit of 25 MB, or 50 MB of cells; unpack it, or save it as CSV";

  /** Roughly what the JVM needs for a text besides its characters. */
  private static final int OVERHEAD = 48;

  private final ZipFile zip;
  private final long packed;
  private final RecordQueue records;
  private final Map<String, ZipEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Deque<Worksheet> sheets = new ArrayDeque<>();
  private @Nullable RecordReader current;
  private long held;

  private Workbook(ZipFile zip, long packed, RecordQueue records) {
    zip.stream().forEach(entry -> parts.put(entry.getName(), entry));
    this.records = records;
    this.zip = zip;
    this.packed = packed;
  }

  /** Returns a reader that hands each sheet in turn to a new reader of text. A line is a row. */
  public static RecordReader open(
      InputStream bytes, RecordQueue records, Function<LineBuffer, RecordReader> text)
      throws IOException {
    // An archive's index is at its end, so the bytes go to a file first.
    Path copy = Files.createTempFile("sudoku", ".zip");
    try {
      Files.write(copy, bytes.readNBytes(MOST_BYTES / 2));
      require(bytes.read() < 0, TOO_LARGE);
      try (ZipFile zip = new ZipFile(copy.toFile(), StandardCharsets.ISO_8859_1)) {
        return new Workbook(zip, Files.size(copy), records).read(text);
      }
    } catch (ZipException | IllegalArgumentException e) {
      throw new IOException("the zip file or workbook is damaged: " + e.getMessage(), e);
    } finally {
      Files.delete(copy);
    }
  }

  private RecordReader read(Function<LineBuffer, RecordReader> text) throws IOException {
    boolean numpy = parts.keySet().stream().anyMatch(name -> name.endsWith(".npy"));
    require(!numpy, BinaryFiles.NUMPY.replace("(FILE)", "(FILE)[NAME]"));
    boolean known = has("content.xml") ? OdsCells.read(this) : new XlsxCells(this).read();
    require(known, "this zip file is not an .xlsx or .ods workbook; unpack it");
    sheets.removeIf(sheet -> sheet.area() == 0);
    hold(sheets.stream().mapToLong(Worksheet::area).sum());
    boolean several = sheets.size() > 1;
    return () -> {
      boolean more = current != null && current.advance();
      Worksheet sheet = more ? null : sheets.poll();
      if (sheet != null) {
        current = null;
        records.enter(several ? "[" + Printable.of(sheet.name) + "]" : "");
        current = text.apply(new LineBuffer(Source.text("", sheet.csv()).open(), 1 << 16));
      }
      return more || sheet != null;
    };
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  /** Opens a part. One that is absent is empty, unless it is needed. */
  XmlEvents open(String part, boolean needed) throws IOException {
    ZipEntry entry = parts.get(part);
    if (entry == null) {
      require(!needed, "the workbook is damaged: it lacks " + Printable.quoted(part));
      return new XmlEvents(new LineBuffer(Source.text("", "<none/>").open(), 16));
    }
    // A trial run is quick to find damage, which ZipFile does not look for, and to pass the limit.
    try (var trial = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      new UnpackLimit(trial, () -> packed).transferTo(OutputStream.nullOutputStream());
      require(trial.getChecksum().getValue() == entry.getCrc(), "the workbook is damaged");
    }
    InputStream bytes = TextDecoding.narrowed(TextDecoding.unpacked(zip.getInputStream(entry)));
    return new XmlEvents(new LineBuffer(bytes, 1 << 16));
  }

  /** Starts a sheet, and returns whether it is to be read. */
  boolean addSheet(String name, boolean hidden) throws IOException {
    hold(OVERHEAD * 4L + name.length());
    if (hidden) {
      records.note(1, "the hidden sheet " + Printable.quoted(name) + " was left out");
    }
    sheets.add(new Worksheet(name));
    return !hidden;
  }

  /** Returns the sheet that is being read. */
  Worksheet sheet() throws IOException {
    require(!sheets.isEmpty(), "the workbook is damaged: a cell lies outside any sheet");
    return sheets.getLast();
  }

  /** Fills a cell of that sheet, counting from 0. */
  void put(long row, long column, String text) throws IOException {
    boolean inside = Math.min(row, column) >= 0 && row < 1 << 21 && column < 1 << 14;
    require(inside || text.isEmpty(), "the workbook is damaged: a cell lies outside its sheet");
    hold(text.isEmpty() ? 0 : sheet().put((int) row, (int) column, text));
  }

  /** Counts a text that is to be kept. Null stands for a formula that was never computed. */
  String keep(@Nullable String text) throws IOException {
    if (text == null) {
      records.note(1, "a formula has no computed value; open the file and save it again");
      return "#N/A";
    }
    int bytesEach = Characters.count(text, c -> c > 0xFF) > 0 ? 2 : 1;
    // Digits are shared, as most cells hold one.
    hold(text.length() <= 1 ? 4 : OVERHEAD + (long) text.length() * bytesEach);
    return text.length() <= 1 ? text.intern() : text;
  }

  static void gather(StringBuilder gathered, String piece) throws IOException {
    require(
        gathered.append(piece).length() <= LineBuffer.LONGEST, "a cell is over the limit of 1 MiB");
  }

  private void hold(long bytes) throws IOException {
    held += bytes;
    require(held <= MOST_BYTES, TOO_LARGE);
  }

  static void require(boolean holds, String problem) throws IOException {
    if (!holds) {
      throw new IOException(problem);
    }
  }
}
