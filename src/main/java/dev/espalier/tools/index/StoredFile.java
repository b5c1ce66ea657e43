package dev.espalier.tools.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.store.Bytes;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.ResultFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/** A data file of an index, as the manifest lists it. Once written, it never changes. */
record StoredFile(String name, int bytes, String crc32c) {
  private static final String OPENING = "Espalier index\n";
  private static final Pattern NAME =
      Pattern.compile("(?:networks|similarities|references)-([0-9]{1,9})\\.idx");

  static StoredFile write(ResultFolder folder, String kind, int number, byte[] content) {
    String name = kind + "-" + number + ".idx";
    Bytes bytes =
        out -> {
          out.write(OPENING.getBytes(UTF_8));
          out.write(content);
        };
    folder.write(Map.of(new ResultFile(name, OPENING), bytes), List.of());
    return new StoredFile(name, OPENING.length() + content.length, checksum(content));
  }

  /** The number in the name of a data file, or 0 for any other name. */
  static int number(String name) {
    Matcher matcher = NAME.matcher(name);
    return matcher.matches() ? Integer.parseInt(matcher.group(1)) : 0;
  }

  /** Whether that is a data file, and not a user's own file of such a name. */
  static boolean isIn(Location folder, String name) {
    return number(name) > 0 && new ResultFile(name, OPENING).isIn(folder);
  }

  static String checksum(byte[] content) {
    CRC32C crc = new CRC32C();
    crc.update(content);
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  /** The content, once it is checked. */
  byte[] read(Location folder) {
    Location file = folder.resolve(name);
    try (InputStream in = file.open()) {
      if (file.size() != bytes) {
        throw Manifest.damaged(folder, name + " has " + file.size() + " bytes, not " + bytes);
      }
      String opening = new String(in.readNBytes(OPENING.length()), UTF_8);
      byte[] content = new byte[bytes - OPENING.length()];
      in.readNBytes(content, 0, content.length);
      if (!opening.equals(OPENING) || !checksum(content).equals(crc32c)) {
        throw Manifest.damaged(folder, name + " does not match its checksum");
      }
      return content;
    } catch (NoSuchFileException e) {
      throw Manifest.damaged(folder, name + " is missing");
    } catch (IOException e) {
      throw FileErrors.unreadable(file.toString(), e);
    }
  }
}
