package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Text in UTF-16 or UTF-32, as UTF-8. */
final class Utf8Transcoder extends BlockStream {
  private final String name;
  private final Charset charset;
  private final Reader in;
  private final char[] chars = new char[1 << 13];
  private ByteBuffer ready = ByteBuffer.allocate(0);

  Utf8Transcoder(String name, InputStream in, Charset charset) {
    this.name = name;
    this.charset = charset;
    this.in = new InputStreamReader(in, charset.newDecoder());
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!ready.hasRemaining() && !convertMore()) {
      return -1;
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, offset, count);
    return count;
  }

  private boolean convertMore() throws IOException {
    try {
      int count = in.read(chars, 0, chars.length - 1);
      if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
        chars[count++] = (char) in.read();
      }
      ready = ByteBuffer.wrap(new String(chars, 0, Math.max(0, count)).getBytes(UTF_8));
      return count > 0;
    } catch (CharacterCodingException e) {
      throw new InputException(
          name + " begins as " + charset + " text, but is cut off or damaged. Save it again.", e);
    }
  }
}
