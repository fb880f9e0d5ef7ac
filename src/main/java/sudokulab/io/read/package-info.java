/**
 * Turns bytes into puzzles and answers, one way. docs/formats.md states the rules.
 *
 * <pre>
 * source                   bytes to lines
 * InputReader, LineRouter  pick a reader: text, link, table, sheet, json or xml
 * raw                      the record that each of them emits
 * Interpreter              records to entries or answers
 * </pre>
 *
 * <p>Internal.
 */
@NullMarked
package sudokulab.io.read;

import org.jspecify.annotations.NullMarked;
