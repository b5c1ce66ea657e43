package dev.espalier.tools.pathways;

import dev.espalier.base.InputException;
import dev.espalier.base.Version;
import dev.espalier.store.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * KEGG's REST service, which allows three requests a second and blocks clients that send more. One
 * request runs at a time, and each waits its pause after the last one's end, so the limit holds
 * however the network delays them.
 */
public final class KeggService {
  public static final String ADDRESS = "https://rest.kegg.jp";

  static final long PAUSE_MILLIS = 350;
  static final int ATTEMPTS = 5;

  private static final long FIRST_RETRY_MILLIS = 2_000;
  private static final long LONGEST_WAIT_SECONDS = 300;
  private static final int TIMEOUT_MILLIS = 60_000;
  private static final int MAX_BYTES = 64 << 20;
  private static final int TOO_MANY_REQUESTS = 429;

  /** Lets time pass. */
  @FunctionalInterface
  public interface Sleeper {
    void sleep(long millis) throws InterruptedException;
  }

  private final String address;
  private final Sleeper sleeper;
  private long nextPause;

  /**
   * Sends nothing yet.
   *
   * @throws InputException if the address is no http or https URL
   */
  public KeggService(String address, Sleeper sleeper) {
    if (!isWebAddress(address)) {
      throw new InputException("--server " + address + " is not a URL such as " + ADDRESS + ".");
    }
    this.address = address.endsWith("/") ? address : address + '/';
    this.sleeper = sleeper;
  }

  /**
   * Fetches a path, and tries again after failures that may pass.
   *
   * @param check makes the result of the body; its {@link InputException} is such a failure
   * @return nothing if the service has no such entry
   */
  <T> Optional<T> get(String path, Function<byte[], T> check) {
    String problem = "";
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      pause(path);
      nextPause = FIRST_RETRY_MILLIS << attempt;
      try {
        Optional<T> answer = request(path).map(check);
        nextPause = PAUSE_MILLIS;
        return answer;
      } catch (IOException e) {
        problem = FileErrors.reason(e) + ".";
      } catch (InputException e) {
        problem = String.valueOf(e.getMessage());
      }
    }
    throw failure(path, ATTEMPTS + " attempts failed. The last: " + problem);
  }

  private Optional<byte[]> request(String path) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) URI.create(address + path).toURL().openConnection();
    try {
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      connection.setInstanceFollowRedirects(false); // That would be a request without a pause.
      connection.setRequestProperty("User-Agent", "espalier/" + Version.current());
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        return Optional.of(body(connection));
      }
      if (status == HttpURLConnection.HTTP_NOT_FOUND
          || status == HttpURLConnection.HTTP_BAD_REQUEST) {
        return Optional.empty();
      }
      if (status != TOO_MANY_REQUESTS && status < HttpURLConnection.HTTP_INTERNAL_ERROR) {
        throw failure(
            path,
            "the server answers HTTP "
                + status
                + (status == HttpURLConnection.HTTP_FORBIDDEN
                    ? ". KEGG blocks addresses that ask too often, perhaps one that you share."
                    : ". Check --server."));
      }
      long seconds = connection.getHeaderFieldLong("Retry-After", 0);
      if (seconds > LONGEST_WAIT_SECONDS) {
        throw failure(path, "the server asks for a pause of " + seconds + " seconds.");
      }
      nextPause = Math.max(nextPause, 1000 * seconds);
      throw new IOException("HTTP " + status);
    } catch (UnknownHostException e) {
      throw new IOException("the host is unknown", e);
    } finally {
      connection.disconnect();
    }
  }

  private static byte[] body(HttpURLConnection connection) throws IOException {
    try (InputStream in = connection.getInputStream()) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new IOException("the answer passes the limit of " + (MAX_BYTES >> 20) + " MB");
      }
      if (bytes.length < connection.getContentLengthLong()) {
        throw new IOException("the answer is cut off");
      }
      return bytes;
    }
  }

  private void pause(String path) {
    try {
      sleeper.sleep(nextPause);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure(path, "the download was interrupted.");
    }
  }

  private UncheckedIOException failure(String path, String problem) {
    String message = "Cannot fetch " + address + path + ": " + problem;
    return new UncheckedIOException(
        message + " The same command later goes on from here.", new IOException(message));
  }

  private static boolean isWebAddress(String address) {
    try {
      URI uri = new URI(address);
      return uri.getHost() != null
          && List.of("http", "https").contains(String.valueOf(uri.getScheme()));
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
