package sudokulab.io.picture;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The fonts that the network learns from, as outlines. They are their designers' work, under the
 * free licences that each package states, and none is shipped. On Debian 12:
 *
 * <pre>
 * apt-get install fonts-breip fonts-cabin fonts-cantarell fonts-comfortaa fonts-comic-neue \
 *   fonts-crosextra-caladea fonts-crosextra-carlito fonts-dejavu-core fonts-dkg-handwriting \
 *   fonts-humor-sans fonts-inter fonts-jetbrains-mono fonts-karla fonts-lato fonts-league-spartan \
 *   fonts-liberation fonts-linuxlibertine fonts-manrope fonts-ocr-b fonts-open-sans fonts-oxygen \
 *   fonts-play fonts-quicksand fonts-roboto-unhinted fonts-sil-andika fonts-urw-base35 \
 *   fonts-vollkorn
 * </pre>
 */
final class TrainingFonts {
  static final String LETTERS = "ACEFHKMNPRUVWXYaefhkmnrtuvwx#%+?0";

  /** File names without their endings. Those that look like most puzzles come first. */
  private static final String NAMES =
      """
      NimbusSans-Regular NimbusSans-Bold LiberationSans-Regular LiberationSans-Bold Roboto-Regular
      Roboto-Medium Roboto-Light Inter-Regular Inter-SemiBold Inter-Light OpenSans-Regular
      OpenSans-Bold DejaVuSans Carlito-Regular Carlito-Bold LiberationSerif-Regular
      NimbusRoman-Bold Lato-Regular URWGothic-Book LeagueSpartan-Medium
      Roboto-Thin Roboto-Black RobotoCondensed-Regular Inter-ExtraLight Inter-ExtraBold
      OpenSans-Light OpenSans-CondBold DejaVuSans-Bold DejaVuSansMono DejaVuSerif DejaVuSerif-Bold
      Lato-Light Lato-Black URWGothic-Demi URWBookman-Light URWBookman-Demi C059-Roman C059-Bold
      P052-Roman P052-Bold NimbusSansNarrow-Bold NimbusMonoPS-Regular NimbusMonoPS-Bold
      LiberationMono-Regular Caladea-Regular Caladea-Bold Cabin-Regular Cabin-Bold
      Cantarell-Regular Cantarell-Bold ComicNeue-Regular ComicNeue-Bold LeagueSpartan-Light
      LeagueSpartan-Bold LinBiolinum_R LinLibertine_R OCRB Play-Regular Play-Bold Andika-Regular
      Andika-Bold Comfortaa-Regular Comfortaa-Bold JetBrainsMono-Regular Karla-Regular Karla-Bold
      Manrope-Regular Manrope-Bold Oxygen-Sans Quicksand-Regular Quicksand-Bold Vollkorn-Regular
      Vollkorn-Bold Humor-Sans Breip dkg
      """;

  static final int COMMON = 20;

  private TrainingFonts() {}

  /** Returns each font's characters, one unit high and centred on the origin. */
  static List<Map<Character, Shape>> under(Path folder) throws IOException, FontFormatException {
    Map<String, Path> files = new HashMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      all.sorted().forEach(f -> files.put(f.toString().replaceAll(".*[/\\\\]|\\.[ot]tf$", ""), f));
    }
    List<Map<Character, Shape>> fonts = new ArrayList<>();
    for (String name : NAMES.strip().split("\\s+")) {
      if (!files.containsKey(name)) {
        throw new IOException("no font " + name + " under " + folder + "; see TrainingFonts.java");
      }
      Font font = Font.createFont(Font.TRUETYPE_FONT, files.get(name).toFile()).deriveFont(100f);
      Map<Character, Shape> outlines = new HashMap<>();
      for (char c : ("123456789" + LETTERS).toCharArray()) {
        outlines.put(c, outline(font, c));
      }
      fonts.add(outlines);
    }
    return fonts;
  }

  private static Shape outline(Font font, char c) {
    FontRenderContext context = new FontRenderContext(null, true, true);
    Shape shape = font.createGlyphVector(context, new char[] {c}).getOutline();
    Rectangle2D box = shape.getBounds2D();
    AffineTransform unit =
        AffineTransform.getScaleInstance(1 / box.getHeight(), 1 / box.getHeight());
    unit.translate(-box.getCenterX(), -box.getCenterY());
    return unit.createTransformedShape(shape);
  }
}
