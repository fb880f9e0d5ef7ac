package sudokulab.command.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.io.Json;
import sudokulab.io.html.Page;

/** What the server admits and refuses, and that a search ends when its request does. */
@Timeout(120)
class LocalServerTest {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();
  private static LocalServer server;
  private static int port;

  @BeforeAll
  static void start() throws IOException {
    server = new LocalServer(0);
    port = URI.create(server.address()).getPort();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String question(String puzzle, boolean count, String... backends) {
    return Json.line(Map.of("puzzle", puzzle, "backends", backends, "count", count));
  }

  private static HttpResponse<String> post(String route, String body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(server.address() + route))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    return CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
  }

  /** Sends a request as it stands, and returns the socket once the answer has begun as expected. */
  private static Socket send(String head, String body, int status) throws IOException {
    Socket socket = new Socket("127.0.0.1", port);
    String request = head.replace("PORT", "" + port).replace(";", "\r\n") + "\r\n\r\n" + body;
    socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
    assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 " + status);
    return socket;
  }

  @ParameterizedTest
  @CsvSource({
    "200, GET / HTTP/1.1;Host: localhost:PORT",
    "200, GET / HTTP/1.1;Host: 127.0.0.1:PORT;Origin: http://127.0.0.1:PORT",
    "403, GET / HTTP/1.1;Host: other.example:PORT",
    "403, GET / HTTP/1.1;Host: localhost.example:PORT",
    "403, POST /read HTTP/1.1;Host: localhost:PORT;Origin: http://other.example",
    "403, POST /read HTTP/1.1;Host: localhost:PORT;Origin: http://localhost:1",
    "403, POST /read HTTP/1.1;Host: localhost:PORT;Origin: null",
    "404, GET /pom.xml HTTP/1.1;Host: localhost:PORT",
    "405, GET /solve HTTP/1.1;Host: localhost:PORT",
    "413, POST /read HTTP/1.1;Host: localhost:PORT;Content-Length: 40000001",
    "413, POST /solve HTTP/1.1;Host: localhost:PORT;Content-Length: 1000001"
  })
  void onlyThePageItselfIsAdmitted(int status, String head) throws IOException {
    send(head, "", status).close();
  }

  @Test
  void aPathIsTextAndIsNeverOpened() throws Exception {
    assertThat(post("read", "puzzles/hard.txt").body()).contains("note").doesNotContain("digits");
    String request = question(Samples.EASY, false).replace(Samples.EASY, "puzzles/killer.json");
    assertThat(post("solve", request).body()).contains("error").doesNotContain("verdict");
  }

  @Test
  void onlyTheCataloguesOwnNamesAreRun() throws Exception {
    assertThat(post("compare", question(Samples.EASY, false, "cpsat:workers=9999")).body())
        .contains("the page runs only mrv");
    for (String file : List.of("models/MrvSearch.java", "models/sudoku.mzn")) {
      assertThat(post("compare", question(Samples.EASY, false, file)).body())
          .contains("the page runs only mrv");
    }
    assertThat(post("solve", "null").body()).contains("not a request that the page makes");
  }

  @Test
  void everySampleIsUnique() {
    List<String> samples =
        Page.resource(StartPage.class, "samples.tsv").lines().map(l -> l.split("\t")[1]).toList();
    Run run = Run.withInput(String.join("\n", samples), "solve", "-", "--format=csv");
    assertThat(run.column("verdict")).hasSameSizeAs(samples).containsOnly("unique");
  }

  @Test
  void aProofComesAsAZipUnlessThereAreSeveralSolutions() throws Exception {
    String answer = post("prove", question(Samples.EASY, false)).body();
    byte[] bytes = Json.mapper().readTree(answer).get("zip").binaryValue();
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
      }
    }
    assertThat(names).containsExactly("formula.cnf", "proof.drat", "solution.txt");
    assertThat(post("prove", question(Samples.TWO_SOLUTIONS, false)).body()).contains("several");
  }

  @Test
  void oneSearchTooManyIsRefusedAndHangingUpEndsTheOthers() throws Exception {
    String endless = question(Samples.EMPTY, true, "dlx", "mrv", "singles", "bitmask", "naive");
    String head = "POST /compare HTTP/1.1;Host: localhost:PORT;Content-Length: " + endless.length();
    List<Socket> sockets = new ArrayList<>();
    while (sockets.size() < Searches.MOST_AT_ONCE) {
      sockets.add(send(head, endless, 200));
    }
    send(head, endless, 429).close();
    for (Socket socket : sockets) {
      socket.close();
    }
    // Left alone, each would outlast this test's limit.
    while (server.busy() > 0) {
      Thread.sleep(20);
    }
    assertThat(post("solve", question(Samples.EASY, false)).body()).contains("\"unique\"");
  }

  @Test
  void theCookiesOfOtherProgramsDoNoHarm() throws IOException {
    send("GET / HTTP/1.1;Host: localhost:PORT;Cookie: a=" + "x".repeat(100_000), "", 200).close();
  }

  @Test
  void aStalledUploadTimesOut() throws IOException {
    try (LocalServer impatient = new LocalServer(0, Duration.ofMillis(300));
        Socket socket = new Socket("127.0.0.1", URI.create(impatient.address()).getPort())) {
      String head =
          "POST /read HTTP/1.1\r\nHost: localhost:"
              + socket.getPort()
              + "\r\nContent-Length: 99\r\n\r\n12";
      socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
      assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 408");
      assertThat(impatient.busy()).isZero();
    }
  }

  @Test
  void noAdviceNamesAnOptionOfTheCommandLine() throws Exception {
    String thermos =
        "{\"puzzle\": \"" + Samples.EASY + "\", \"note\": \"Digits rise along each thermometer.\"}";
    assertThat(post("read", thermos).body())
        .contains("under Rules", "\"option\":\"classic\"")
        .doesNotContain("digits\":", "--");
    assertThat(post("read?classic", thermos).body()).contains("rules may be missing");
    assertThat(post("read", "1".repeat(729)).body()).contains("note").doesNotContain("--");
    assertThat(post("read", "1" + ".".repeat(35)).body()).contains("try boxes of 3x2 under Rules");
  }

  @Test
  void aPortInUseIsNamed() {
    Run run = Run.sudoku("serve", "--no-browser", "--port", "" + port);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("port " + port, "--port 0");
  }
}
