package sudokulab.command.check;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.EASY_SOLUTION;
import static sudokulab.Samples.HARD;
import static sudokulab.Samples.HARD_SOLUTION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;

/**
 * Which field is marked. In the records, $P is a puzzle, $S its solution, $W a wrong answer, and $A
 * the answer under test. $E and $F are an example and its solution.
 */
class RolesTest {
  /** The solution with one of the puzzle's empty cells filled wrongly. */
  static final String WRONG = wrong();

  private static String wrong() {
    char[] cells = EASY_SOLUTION.toCharArray();
    int empty = EASY.replace('0', '.').lastIndexOf('.');
    cells[empty] = cells[empty - 1];
    return new String(cells);
  }

  private static String filled(String text) {
    return text.replace("$P", EASY)
        .replace("$S", EASY_SOLUTION)
        .replace("$W", WRONG)
        .replace("$E", HARD)
        .replace("$F", HARD_SOLUTION);
  }

  static Run check(String text, String... options) {
    String[] args =
        Stream.concat(Stream.of("check", "-"), Stream.of(options)).toArray(String[]::new);
    return Run.withInput(filled(text), args);
  }

  private static String marks(String text, String... options) {
    String[] args =
        Stream.concat(Stream.of("--format", "csv"), Stream.of(options)).toArray(String[]::new);
    Run run = check(text, args);
    return run.out().isEmpty() ? run.err() : String.join(",", run.column("mark"));
  }

  /** The reply with no grid comes first, when nothing is known yet about the fields. */
  private static String withEachAnswer(String record) {
    return String.join(
        "\n",
        Stream.of("Sorry about that", "", "$S", "$W")
            .map(answer -> record.replace("$A", answer))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'puzzle': '$P', 'solution': '$S', 'prediction': '$A', 'correct': true}",
        "{'question': '$P', 'answer': '$S', 'model': 'm', 'modelAnswer': '$A', 'response_time': 3}",
        "{'x': '$P', 'y_true': '$S', 'y_pred': '$A'}",
        "{'puzzle': '$P', 'solution': '$S', 'pred_cot': '$A'}",
        "{'puzzle': '$P', 'solution': '$S', 'output_with_rules': '$A'}",
        "{'messages': [{'role': 'user', 'content': '$P'}, {'role': 'assistant', 'content': null, 'tool_calls': [{'function': {'arguments': '$A'}}]}]}",
        "{'board': '$P', 'expected': '$S', 'actual': '$A'}",
        "{'puzzle': '$P', 'solution': '$S', 'gpt-4o': '$A'}",
        "{'puzzle': '$P', 'gold': '$S', 'solution': '$A'}",
        "{'puzzle': '$P', 'reasoning': 'A draft: $W', 'answer': '$A'}",
        "{'item': {'input': '$P', 'ideal': '$S'}, 'sample': {'output_text': '$A'}}",
        "{'prompt': '$P', 'reward_model': {'ground_truth': '$S'}, 'responses': ['$A'], 'rule_violations': 2, 'wrong_cells': ['r1c1']}",
        "{'messages': [{'type': 'human', 'content': '$P'}, {'type': 'ai', 'content': '$A'}]}",
        "{'instruction': 'Solve it', 'input': '$P', 'output': '$A'}",
        "{'prompt': 'Example: $E gives $F. Now solve $P.', 'label': '$S', 'generated_text': '$A'}",
        "{'task': {'grid': '$P', 'solution': '$S'}, 'run': {'response': {'text': '$A'}}}",
        "{'doc_id': 0, 'doc': {'puzzle': '$P', 'solution': '$S'}, 'target': '$S', 'arguments': {'gen_args_0': {'arg_0': 'Q: $E A: $F Q: $P A:'}}, 'resps': [['$A']], 'filtered_resps': ['$A'], 'exact_match': 1.0}",
        "{'type': 'sampling', 'data': {'prompt': [{'role': 'user', 'content': '$P'}], 'sampled': ['$A']}}",
        "{'puzzle': '$P', 'ideal': ['$S'], 'response': {'id': 'c1', 'choices': [{'message': {'role': 'assistant', 'content': '$A', 'reasoning_content': '$S'}}]}}",
        "{'conversations': [{'from': 'human', 'value': 'Solve $E'}, {'from': 'gpt', 'value': '$F'}, {'from': 'human', 'value': 'Solve $P'}, {'from': 'gpt', 'value': '$A'}]}",
        "[{'role': 'user', 'content': [{'type': 'text', 'text': 'Solve $P'}]}, {'role': 'assistant', 'content': [{'type': 'thinking', 'text': '$S'}, {'type': 'text', 'text': '$A'}]}]",
        "{'results': [{'input': '$P', 'target': '$S', 'completion': '$A'}], 'model': 'm'}"
      })
  void theModelsAnswerIsMarkedAndNothingStandsInForIt(String record) {
    assertThat(marks(withEachAnswer(record))).isEqualTo("unreadable,missing,right,breaks-rule");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "puzzle,solution,prediction\n$P,$S,$A",
        "quizzes,solutions,claude\n$P,$S,$A",
        "id\tinitial_board\tllm_output\tGround Truth\n1\t$P\t$A\t$S",
        "prompt,response\n\"Solve this,\nplease: $P\",\"$A\"",
        "qz,truth,gpt\n$P,$S,\"$A\n\"",
        "Aufgabe;Lösung;Antwort\r\n$P;$A;$A",
        "first;second\n$P;$A"
      })
  void soItIsInATable(String table) {
    String[] parts = table.split("\n", 2);
    assertThat(marks(parts[0] + "\n" + withEachAnswer(parts[1])))
        .isEqualTo("unreadable,missing,right,breaks-rule");
  }

  @Test
  void anAnswerThatIsNullOrLeftOutIsMissing() {
    String bare = "{'puzzle': '$P', 'solution': '$S'}\n";
    String none = bare.replace("}", ", 'prediction': null}");
    assertThat(marks(bare + none.replace("null", "'$S'") + bare))
        .isEqualTo("missing,right,missing");
    assertThat(marks(none + none)).isEqualTo("missing,missing");
    assertThat(marks("puzzle,solution,output\n" + "$P,$S,\n".repeat(1100))).doesNotContain("right");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "puzzle,solution,gpt4\n$P,$S,\"Sorry, I cannot\"",
        "{'input': '$P', 'output': '$S', 'result': 'Let me think. First'}",
        "{'question': '$P', 'answer': '$S', 'solution': 'I give up'}",
        "{'puzzle': '$P', 'responses': ['$S', 'Sorry']}",
        "{'puzzle': '$P', 'solution': '$S', 'prediction': {'status': 504}}"
      })
  void repliesThatNeverHoldAGridAreRefused(String text) {
    assertThat(marks(text)).contains("never holds a grid", "--answer-field");
  }

  @Test
  void otherFieldsWithNoGridAreNamedUnlessTheyArePlainMetadata() {
    String table = "puzzle,solution,o3\n$P,$S,";
    assertThat(marks(table + EASY_SOLUTION.substring(0, 40))).contains("never holds a grid");
    assertThat(marks(table + "Sorry", "--answer-field", "o3")).isEqualTo("unreadable");
    for (String reply : new String[] {"", "timeout", "Das geht nicht"}) {
      assertThat(check(table + reply).err()).contains("'solution' is marked", "no grid in 'o3'");
    }
    assertThat(check("puzzle,solution,se,comment,set\n$P,$S,1.2,I cannot do it,test").ok().err())
        .isEmpty();
  }

  @Test
  void aReplyOnALineWithNoNamesIsNotPassedOver() {
    assertThat(marks("$P,$S,Sorry\n$P,Sorry,$S\n$P,I cannot\n$P,$S,easy\n$P,$S # I like it\n"))
        .isEqualTo("unreadable,unreadable,unreadable,right,right");
  }

  @Test
  void aReplyInATableMayStartALineWithItsGrid() {
    assertThat(marks("puzzle,response\n$P,\"It is\n$W, I think\"")).isEqualTo("breaks-rule");
  }

  @Test
  void anAnswerMayBeAnObjectOfRows() {
    String rows = RepliesTest.rows(WRONG, ",", "'row#': [@],").replaceFirst(",$", "");
    assertThat(marks("{'puzzle': '$P', 'solution': '$S', 'gpt': {" + rows + "}}"))
        .isEqualTo("breaks-rule");
  }

  @Test
  void anAnswerMayBeNamedLikeAPuzzle() {
    assertThat(marks("puzzle,solution,user_input\n$P,$S,$W")).isEqualTo("breaks-rule");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'pred': $A", "'gpt': $A", "'llm': {'rows': $A}", "'outputs': [$A]"})
  void anAnswerMayBeAListOfCellsOrOfRows(String field) {
    for (String form : new String[] {"@,", "[@],"}) {
      String record = "{'puzzle': '$P', 'solution': '$S', " + field + "}\n";
      String right = record.replace("$A", "[" + RepliesTest.rows(EASY_SOLUTION, ",", form) + "]");
      assertThat(
              marks(right + record.replace("$A", "[" + RepliesTest.rows(WRONG, ",", form) + "]")))
          .isEqualTo("right,breaks-rule");
    }
  }

  @Test
  void answersThatBeginLateStopTheRun() {
    Run run = check("puzzle,solution,mine\n" + "$P,$S,\n".repeat(1100) + "$P,$S,$W\n");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("'mine'", "--answer-field");
  }

  @Test
  void aDataFrameSavedByColumnsKeepsItsPredictions() {
    assertThat(marks("{'puzzle': ['$P', '$P'], 'solution': ['$S', '$S'], 'pred': ['$W', null]}"))
        .isEqualTo("breaks-rule,missing");
  }

  @Test
  void aDoubtIsRefusedWithTheFieldsNamedAndOptionsSettleIt() {
    String two = "puzzle,solution,pred_a,pred_b\n$P,$S,$S,$S\n$P,$S,$S,$W\n";
    assertThat(check(two, "--format", "json"))
        .matches(
            run ->
                run.exit() == 2
                    && run.out().isEmpty()
                    && run.err().contains("'pred_a' and 'pred_b'"));
    assertThat(marks(two, "--answer-field", "pred_b")).isEqualTo("right,breaks-rule");
    assertThat(marks(two, "--answer-field", "solution")).isEqualTo("right,right");
    assertThat(marks(two, "--answer-field", "c")).contains("no field is named 'c'", "pred_a");

    String samples = "{'puzzle': '$P', 'responses': ['It is $S', 'It is $W']}";
    assertThat(marks(samples)).contains("'responses.0' and 'responses.1'");
    assertThat(marks(samples, "--answer-field", "responses.1")).isEqualTo("breaks-rule");

    assertThat(check("{'puzzle': '$P', 'solution': '$W', 'answer': '$S'}").out())
        .contains("wrong reference");
    assertThat(marks("{'puzzle': '$P', 'solution': '$S', 'reasoning': 'So $W'}"))
        .contains("--answer-field");
    assertThat(marks("{'puzzle': '$P', 'answer': '$S', 'model_reasoning': 'So $W'}"))
        .contains("--answer-field");
    assertThat(check("[['$P', '$S', '$W']]").exit()).isEqualTo(2);
    assertThat(marks("$P,$S,$W")).isEqualTo("unchecked");

    String puzzles = "{'one': '$P', 'two': '$E', 'prediction': '$S'}";
    assertThat(check(puzzles).err()).contains("'one' and 'two'", "--puzzle-field");
    assertThat(marks(puzzles, "--puzzle-field", "one")).isEqualTo("right");
  }

  @Test
  void aWrongReferenceIsReportedAndTheFieldsAreNamed() {
    Run run = check("puzzle,solution,prediction\n$P,$W,$S\n");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains("stdin:2: right answer; wrong reference: ", "References: 1 wrong.")
        .contains("Fields used: puzzle 'puzzle', answer 'prediction', reference 'solution'.");
  }

  @Test
  void aBatchOfRepliesPairsWithItsRequests(@TempDir Path folder) throws IOException {
    String reply =
        "{'custom_id': 'a', 'response': {'body': {'model': 'm', 'choices': [{'message': {'role': 'assistant', 'content': 'Of $P I make $A'}}]}}}\n";
    String failed = "{'custom_id': 'b', 'response': null, 'error': {'code': 'expired'}}\n";
    Path replies =
        Files.writeString(
            folder.resolve("out.jsonl"),
            filled(failed + reply.replace("$A", "$S") + reply.replace("$A", "$W")));
    String request =
        "{'custom_id': 'a', 'body': {'messages': [{'role': 'user', 'content': 'Solve $P'}]}}\n";
    assertThat(marks(request.repeat(3), replies.toString())).isEqualTo("missing,right,breaks-rule");
    assertThat(marks("puzzle,solution\n" + "$P,$S\n".repeat(3), replies.toString()))
        .isEqualTo("missing,right,breaks-rule");
  }

  @Test
  void rulesAroundANestedPuzzleAreNotDropped() {
    assertThat(check("{'doc': {'puzzle': '$P'}, 'variant': 'killer', 'resps': ['$S']}").err())
        .contains("'variant'");
    assertThat(marks("{'doc': {'puzzle': '$P', 'rules': ['diagonal']}, 'resps': ['$S']}"))
        .isEqualTo("breaks-rule");
  }

  @Test
  void itsOwnResultsReadBackWithTheSameMarks() {
    String table = "puzzle,solution,prediction\n$P,$S,$W\n$P,$S,\n$P,$S,$S\n";
    for (String format : new String[] {"csv", "json"}) {
      assertThat(marks(check(table, "--format", format).out()))
          .isEqualTo("breaks-rule,missing,right");
    }
  }
}
