package sudokulab.io.read.source;

import java.io.IOException;

/** Tells a picture by its first bytes, without loading anything that reads one. */
public final class PictureSignature {
  private PictureSignature() {}

  /** Tells whether a file is a JPEG, PNG or WebP, and throws if it is another kind of picture. */
  public static boolean matches(String start) throws IOException {
    String other = otherKind(start);
    if (!other.isEmpty()) {
      throw new IOException(other + " pictures are not read; export this one as JPEG or PNG");
    }
    return start.startsWith("\377\330\377")
        || start.startsWith("\211PNG")
        || (start.startsWith("RIFF") && start.startsWith("WEBP", 8));
  }

  private static String otherKind(String start) {
    if (start.startsWith("\0") && start.startsWith("ftyp", 4)) {
      boolean heic = start.startsWith("he", 8) || start.startsWith("f1", 10);
      return heic ? "HEIC" : start.startsWith("avi", 8) ? "AVIF" : "";
    }
    if (start.startsWith("II*\0") || start.startsWith("MM\0*")) {
      return "TIFF";
    }
    if (start.startsWith("BM") && start.startsWith("\0\0\0\0", 6)) {
      return "BMP";
    }
    return start.startsWith("GIF87a") || start.startsWith("GIF89a") ? "GIF" : "";
  }
}
