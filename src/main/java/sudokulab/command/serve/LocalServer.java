package sudokulab.command.serve;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.LifeCycle;
import sudokulab.io.Json;

/** Serves the page on the loopback address, and admits only requests that come from that page. */
public final class LocalServer implements AutoCloseable {
  private static final int MOST_FILE_BYTES = 40_000_000;
  private static final int MOST_PUZZLE_BYTES = 1_000_000;
  private static final Duration IDLE = Duration.ofSeconds(15);
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:;"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** Other programs on this machine share its cookies, and the browser sends them all. */
  private static final int MOST_HEADER_BYTES = 1 << 20;

  private static final Map<String, Route> ROUTES =
      Map.of(
          "/solve",
          SolveRoutes::verdict,
          "/explain",
          SolveRoutes::explain,
          "/trace",
          SolveRoutes::trace,
          "/compare",
          CompareRoute::answer,
          "/prove",
          ProveRoute::answer);

  private final Server server = new Server();
  private final ServerConnector connector = new ServerConnector(server, 1, 1, http());
  private final Searches searches = new Searches();
  private final String page = StartPage.html();

  /** Starts to listen. Port 0 takes any free one. */
  public LocalServer(int port) throws IOException {
    this(port, IDLE);
  }

  /** A connection that is silent for the idle time is closed, even in the middle of an upload. */
  LocalServer(int port, Duration idle) throws IOException {

    connector.setHost("127.0.0.1");
    connector.setPort(port);
    connector.setIdleTimeout(idle.toMillis());
    connector.open();
    server.addConnector(connector);
    server.setHandler(
        new Handler.Abstract() {
          @Override
          public boolean handle(Request request, Response response, Callback callback) {
            respond(request, response, callback);
            return true;
          }
        });
    LifeCycle.start(server);
  }

  private static HttpConnectionFactory http() {
    HttpConfiguration configuration = new HttpConfiguration();
    configuration.setRequestHeaderSize(MOST_HEADER_BYTES);
    return new HttpConnectionFactory(configuration);
  }

  /** Returns the address of the page. */
  public String address() {
    return "http://127.0.0.1:" + connector.getLocalPort() + "/";
  }

  /** Returns how many requests are being worked on. */
  int busy() {
    return searches.running();
  }

  private void respond(Request request, Response response, Callback callback) {
    response.getHeaders().put("Content-Security-Policy", POLICY);
    response.getHeaders().put("X-Content-Type-Options", "nosniff");
    response.getHeaders().put(HttpHeader.CACHE_CONTROL, "no-store");
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/x-ndjson; charset=utf-8");
    try {
      admit(request);
      String path = Request.getPathInContext(request);
      boolean read = path.equals("/read");
      Route route = read ? new ReadRoute(request.getHttpURI().getQuery()) : ROUTES.get(path);
      if (route == null && !path.equals("/")) {
        throw new Refusal(HttpStatus.NOT_FOUND_404, "there is no such page");
      }
      if (!request.getMethod().matches(route == null ? "GET|HEAD" : "POST")) {
        throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "this method is not allowed here");
      }
      if (route == null) {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/html; charset=utf-8");
        Content.Sink.write(response, true, page, callback);
      } else {
        int most = read ? MOST_FILE_BYTES : MOST_PUZZLE_BYTES;
        refuseOver(most, request.getLength());
        searches.run(route, () -> body(request, most), Content.Sink.asOutputStream(response));
        callback.succeeded();
      }
    } catch (Refusal refusal) {
      if (!response.isCommitted()) {
        response.setStatus(refusal.status);
      }
      String line = Json.line(Map.of("error", String.valueOf(refusal.getMessage()))) + "\n";
      Content.Sink.write(response, true, line, callback);
    } catch (IOException | InterruptedException e) {
      callback.failed(e);
    }
  }

  /**
   * Any site that the user visits can send requests here. It gives itself away by its Origin, or by
   * the Host, if it has pointed a name of its own at this address.
   */
  private void admit(Request request) {
    String port = connector.getLocalPort() == 80 ? "" : ":" + connector.getLocalPort();
    List<String> hosts = List.of("127.0.0.1" + port, "localhost" + port);
    String host = request.getHeaders().get(HttpHeader.HOST);
    if (hosts.stream().noneMatch(own -> own.equalsIgnoreCase(host))) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403, "the request's Host is not this server; open " + address());
    }
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    if (origin != null && hosts.stream().noneMatch(own -> origin.equals("http://" + own))) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403, "the request's Origin is not this server; open " + address());
    }
  }

  private static byte[] body(Request request, int most) {
    try {
      byte[] body = Request.asInputStream(request).readNBytes(most + 1);
      refuseOver(most, body.length);
      return body;
    } catch (IOException e) {
      throw new Refusal(HttpStatus.REQUEST_TIMEOUT_408, "the upload was interrupted; try again");
    }
  }

  private static void refuseOver(int most, long length) {
    if (length > most) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "this is over the page's limit of "
              + most / 1_000_000
              + " MB; open a smaller part of it");
    }
  }

  @Override
  public void close() {
    LifeCycle.stop(server);
  }
}
