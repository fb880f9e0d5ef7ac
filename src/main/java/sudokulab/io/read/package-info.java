/**
 * Turns text into puzzles and puzzles into text. docs/formats.md states the rules.
 *
 * <pre>
 * Source, Encodings, Lines    bytes to lines
 * InputReader                 sends each line to one of the readers:
 *   PlainLines                  the commonest line, straight from the bytes
 *   LineScanner, GridRows       any other line, and grids of rows
 *     Dialects, Remnants          the habits of forums and programs; cells among words
 *   Table, JsonReader, XmlReader
 * Records                     the cells that they found to entries or answers
 * </pre>
 *
 * <p>Internal.
 */
@NullMarked
package sudokulab.io.read;

import org.jspecify.annotations.NullMarked;
