package dev.espalier.store;

import dev.espalier.base.InputException;
import dev.espalier.base.SparkLibrary;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells which {@link Location} a user's text means. */
final class LocationNames {
  private static final Pattern WITH_SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/");
  private static final String FILE = "file:";

  /** Where spark-submit lists its --files. */
  private static final List<String> SHIPPED = List.of("spark.files", "spark.yarn.dist.files");

  private LocationNames() {}

  static Location parse(String text) {
    if (text.isEmpty()) { // As from an unset shell variable; it would mean the working directory.
      throw new InputException("the path is empty");
    }
    String shipped = shipped(text);
    return locate(shipped == null ? text : shipped, text);
  }

  static String join(String folder, String name) {
    return folder.endsWith("/") ? folder + name : folder + '/' + name;
  }

  private static Location locate(String address, String name) {
    if (!WITH_SCHEME.matcher(address).lookingAt()) {
      return new LocalLocation(path(address), name);
    }
    if (address.regionMatches(true, 0, FILE, 0, FILE.length())) {
      return new LocalLocation(path(pathOfFileUri(address)), name);
    }
    SparkLibrary.HADOOP.require("The URI " + address, "Give a path on this machine");
    return HadoopLocation.at(address, name);
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(text + " is not a path: " + e.getReason() + ".", e);
    }
  }

  private static String pathOfFileUri(String uri) {
    String path = decoded(uri).substring(FILE.length()).replaceFirst("^//(localhost)?/", "/");
    if (path.startsWith("//")) {
      throw new InputException(
          uri + " names a host. Write file:///FOLDER/FILE with three slashes, or a plain path.");
    }
    return path;
  }

  /** Undoes escapes such as %20, unless the text is no strict URI and so has none. */
  private static String decoded(String uri) {
    try {
      URI parsed = new URI(uri);
      return parsed.getScheme() == null || parsed.getFragment() != null
          ? uri
          : parsed.getScheme() + ':' + parsed.getSchemeSpecificPart();
    } catch (URISyntaxException e) {
      return uri;
    }
  }

  /** The entry of --files that a bare name means, if the working directory has no such file. */
  private static @Nullable String shipped(String name) {
    for (String property : SHIPPED) {
      for (String entry : System.getProperty(property, "").split(",", -1)) {
        int alias = entry.lastIndexOf('#');
        String address = alias < 0 ? entry : entry.substring(0, alias);
        String plain = address.isEmpty() ? "" : decoded(address);
        String known =
            alias < 0 ? plain.substring(plain.lastIndexOf('/') + 1) : entry.substring(alias + 1);
        if (known.equals(name) && Files.notExists(path(name))) {
          return address.startsWith(FILE) ? address : plain.replaceFirst("^local:(//)?", "");
        }
      }
    }
    return null;
  }
}
