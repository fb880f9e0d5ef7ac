/**
 * Reads classic 9x9 puzzles from photos, scans and screenshots. docs/pictures.md tells how well.
 *
 * <pre>
 * PictureDecoder, Picture   bytes to pixels
 * WebpAlpha                 the transparency that the WebP library gets wrong
 * Blob                      marks that may be digits, and holes that may be cells
 * Lattice, Warp             those that stand in rows and columns
 * GridView, CellImage       9x9 of those places, cut into cells
 * CellLabels, Network       which way is up, and what each cell shows
 * Ink, Shading, Cages       which digits are entries, and whether there are cages
 * Proofreader               what is in doubt
 * GridSearch                runs them all, at one scale after another, until nothing is
 * </pre>
 *
 * <p>Internal.
 */
@NullMarked
package sudokulab.io.picture;

import org.jspecify.annotations.NullMarked;
