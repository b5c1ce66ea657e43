package dev.espalier.exec.spark;

import dev.espalier.base.InputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;

/** Tries a {@code spark://} URL before Spark does, which would retry in silence for a minute. */
final class StandaloneMaster {
  static final String SCHEME = "spark://";

  private static final int TIMEOUT_MILLIS = 10_000;
  private static final int LAST_PORT = 65_535;

  private StandaloneMaster() {}

  /** Returns the first of the URL's masters that accepts a connection. */
  static InetSocketAddress reach(String url) {
    List<String> failures = new ArrayList<>();
    for (String master : url.substring(SCHEME.length()).split(",", -1)) {
      InetSocketAddress address = parse(master, url);
      try (Socket socket = new Socket()) {
        socket.connect(address, TIMEOUT_MILLIS);
        return address;
      } catch (IOException e) {
        failures.add(e instanceof UnknownHostException ? "Unknown host" : e.getMessage());
      }
    }
    throw new InputException(
        "No Spark master answers at "
            + url
            + ": "
            + String.join(", ", failures)
            + ". Check --master, or start one with submit-scripts/standalone.sh start.");
  }

  private static InetSocketAddress parse(String master, String url) {
    String advice = "--master is " + url + ", but must have the form spark://HOST:PORT.";
    try {
      URI uri = new URI(SCHEME + master);
      if (uri.getHost() == null || uri.getPort() < 0 || uri.getPort() > LAST_PORT) {
        throw new InputException(advice);
      }
      return new InetSocketAddress(uri.getHost(), uri.getPort());
    } catch (URISyntaxException e) {
      throw new InputException(advice, e);
    }
  }
}
