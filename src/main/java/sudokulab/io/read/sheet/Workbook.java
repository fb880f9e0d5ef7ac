package sudokulab.io.read.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.read.source.BinaryFiles;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.source.UnpackLimit;
import sudokulab.io.read.xml.XmlEvents;

/** A zip archive of XML files, and the sheets read from it so far. It bounds their memory. */
final class Workbook {
  private static final int MOST_BYTES = 50_000_000;

  /** Roughly what the JVM needs for a text besides its characters. */
  private static final int OVERHEAD = 48;

  private final ZipFile zip;
  private final long packed;
  private final List<Worksheet> sheets = new ArrayList<>();
  private long held;

  private Workbook(ZipFile zip, long packed) {
    this.zip = zip;
    this.packed = packed;
  }

  /** Returns the sheets. An archive's index is at its end, so the bytes go to a file first. */
  static List<Worksheet> read(InputStream bytes) throws IOException {
    Path copy = Files.createTempFile("sudoku", ".zip");
    try {
      Files.write(copy, bytes.readNBytes(MOST_BYTES / 2));
      if (bytes.read() >= 0) {
        throw tooLarge();
      }
      try (ZipFile zip = new ZipFile(copy.toFile(), StandardCharsets.ISO_8859_1)) {
        return new Workbook(zip, Files.size(copy)).sheets();
      }
    } catch (ZipException | NumberFormatException e) {
      throw new IOException("the zip file or workbook is damaged: " + e.getMessage(), e);
    } finally {
      Files.delete(copy);
    }
  }

  private List<Worksheet> sheets() throws IOException {
    if (has("xl/workbook.xml")) {
      XlsxCells.read(this);
    } else if (has("content.xml")) {
      OdsCells.read(this);
    } else {
      throw new IOException(
          zip.stream().anyMatch(entry -> entry.getName().endsWith(".npy"))
              ? BinaryFiles.NUMPY.replace("(FILE)", "(FILE)[NAME]")
              : "this zip file is no .xlsx or .ods workbook; unpack it");
    }
    for (Worksheet sheet : sheets) {
      hold(sheet.area());
    }
    return sheets;
  }

  boolean has(String part) {
    return zip.getEntry(part) != null;
  }

  XmlEvents open(String part) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new ZipException("it lacks " + Printable.quoted(part));
    }
    // A trial run is quick to find damage, which ZipFile does not look for, and to pass the limit.
    try (var trial =
        new CheckedInputStream(
            new UnpackLimit(zip.getInputStream(entry), () -> packed), new CRC32())) {
      trial.transferTo(OutputStream.nullOutputStream());
      if (trial.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("a checksum is wrong");
      }
    }
    return new XmlEvents(new LineBuffer(zip.getInputStream(entry), 1 << 16));
  }

  void addSheet(String name) throws IOException {
    hold(OVERHEAD * 4L + name.length());
    sheets.add(new Worksheet(name));
  }

  /** Fills a cell of the last sheet, counting from 0. */
  void put(long row, long column, String text) throws IOException {
    if (sheets.isEmpty() || Math.min(row, column) < 0 || row >= 1 << 21 || column >= 1 << 14) {
      throw new ZipException("a cell lies outside its sheet");
    }
    hold(sheets.get(sheets.size() - 1).put((int) row, (int) column, text));
  }

  /** Takes the text that was gathered, to be kept. Digits are shared, as most cells hold one. */
  String keep(StringBuilder gathered) throws IOException {
    String text = gathered.toString().strip();
    gathered.setLength(0);
    hold(
        text.length() <= 1
            ? 4
            : OVERHEAD
                + (long) text.length() * (Characters.count(text, c -> c > 0xFF) > 0 ? 2 : 1));
    return text.length() <= 1 ? text.intern() : text;
  }

  static void gather(StringBuilder gathered, String piece) throws IOException {
    if (gathered.append(piece).length() > LineBuffer.LONGEST) {
      throw new IOException(
          "a cell is longer than the limit of " + LineBuffer.LONGEST + " characters");
    }
  }

  private void hold(long bytes) throws IOException {
    held += bytes;
    if (held > MOST_BYTES) {
      throw tooLarge();
    }
  }

  private static IOException tooLarge() {
    return new IOException(
        "the archive is past the limit of 25 MB, or 50 MB of cells; unpack it, or save the sheet as CSV");
  }
}
