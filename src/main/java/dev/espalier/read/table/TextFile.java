package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines of an {@link InputFile}.
 *
 * <p>UTF-16 is told from the content. A byte that is not UTF-8 is read as Windows-1252, which is a
 * guess, and so leaves a warning. Every failure is an {@link InputException}.
 */
public final class TextFile implements AutoCloseable {
  static final int MAX_LINE_BYTES = 16 << 20;

  private static final int MAX_WHOLE_FILE_BYTES = 64 << 20;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int CONTEXT_CHARS = 30;
  private static final char UNDECODED = '\ufffd';

  private static final long EIGHT_SPACES = 0x2020202020202020L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private final InputFile file;
  private final InputStream in;
  private final List<String> warnings;

  /** The bytes from {@code start} up to {@code end} are read, and not yet part of a line. */
  private byte[] buffer = new byte[BUFFER_BYTES];

  private ByteBuffer words = wordsOf(buffer);
  private int start;
  private int end;
  private int lineStart;
  private int lineEnd;
  private boolean ascii;
  private boolean afterCarriageReturn;
  private boolean guessedEncoding;
  private int lineNumber;

  TextFile(InputFile file, InputStream in) {
    this.file = file;
    this.in = in;
    warnings = new ArrayList<>(file.warnings());
  }

  /** Opens any text, also an empty one. */
  public static TextFile open(Location file) {
    return InputFile.ofAnyContent(file.toString(), InputFile.streamOf(file), "").lines();
  }

  /** Text that is already in memory, under a name for messages. */
  public static TextFile of(String name, String text) {
    return InputFile.ofAnyContent(name, new ByteArrayInputStream(text.getBytes(UTF_8)), "").lines();
  }

  /** Returns a whole file, with each line ended by a line feed. */
  public static String readString(Location location) {
    try (TextFile file = open(location)) {
      return file.readRest();
    }
  }

  /** Returns the remaining lines, each ended by a line feed. */
  public String readRest() {
    StringBuilder text = new StringBuilder();
    for (String line = readLine(); line != null; line = readLine()) {
      if (text.append(line).append('\n').length() > MAX_WHOLE_FILE_BYTES) {
        throw new InputException(
            name()
                + " passes the limit of "
                + (MAX_WHOLE_FILE_BYTES >> 20)
                + " MB for a file of this kind. Check that it is the right file.");
      }
    }
    return text.toString();
  }

  /** Returns the next line without its LF, CRLF or CR, or null after the last. */
  public @Nullable String readLine() {
    return advance() ? line() : null;
  }

  public String name() {
    return file.name();
  }

  /** The number of the line that was read last, from 1. */
  public int lineNumber() {
    return lineNumber;
  }

  /** Identifies the file. Ask after the last line. */
  public Source source() {
    return file.source();
  }

  /** What the user should know of how the lines so far were read. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public InputException error(int line, String problem) {
    return new InputException(name() + ", " + place(line) + ": " + problem);
  }

  @Override
  public void close() {
    file.close();
  }

  public String place(int line) {
    return (isWorkbook() ? "row " : "line ") + line;
  }

  boolean isWorkbook() {
    return file.isWorkbook();
  }

  void warn(int line, String warning) {
    warnings.add(name() + ", " + place(line) + ": " + warning);
  }

  /** Moves to the next line without decoding it, and returns whether there is one. */
  boolean advance() {
    if (afterCarriageReturn && (start < end || fill()) && buffer[start] == '\n') {
      start++;
    }
    afterCarriageReturn = false;
    ascii = true;
    int length = 0;
    while (start + length < end || fill()) {
      int at = nextUnusual(start + length);
      length = at - start;
      if (at < end) {
        byte next = buffer[at];
        if (next == '\n' || next == '\r') {
          afterCarriageReturn = next == '\r';
          return take(length, 1);
        }
        if (next >= 0 && next != '\t') {
          throw notText(next);
        }
        ascii &= next >= 0;
        length++;
      }
    }
    return length > 0 && take(length, 0);
  }

  /** The current line, decoded. */
  String line() {
    return ascii ? new String(buffer, lineStart, lineEnd - lineStart, UTF_8) : decode();
  }

  /** Whether the current line's bytes can be used as they are. */
  boolean isAscii() {
    return ascii;
  }

  /** Holds the current line, until the next call of {@link #advance}. */
  byte[] buffer() {
    return buffer;
  }

  int lineStart() {
    return lineStart;
  }

  int lineEnd() {
    return lineEnd;
  }

  /** Finds the next control character or byte beyond ASCII, eight bytes at a time. */
  private int nextUnusual(int from) {
    int at = from;
    for (; at + Long.BYTES <= end; at += Long.BYTES) {
      long word = words.getLong(at);
      long unusual = ((word - EIGHT_SPACES) | word) & HIGH_BITS;
      if (unusual != 0) {
        return at + Long.numberOfTrailingZeros(unusual) / Byte.SIZE;
      }
    }
    while (at < end && buffer[at] >= ' ') {
      at++;
    }
    return at;
  }

  private static ByteBuffer wordsOf(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private boolean take(int length, int lineEndLength) {
    if (lineNumber == Integer.MAX_VALUE - 1) {
      throw error(lineNumber, "the file passes the limit of 2 billion lines. Split it.");
    }
    lineNumber++;
    lineStart = start;
    lineEnd = start + length;
    start = lineEnd + lineEndLength;
    return true;
  }

  private InputException notText(byte control) {
    return error(
        lineNumber + 1,
        String.format("the byte 0x%02X is not text, so the file is binary or damaged.", control)
            + " Save it as UTF-8 text.");
  }

  /** Reads UTF-8, and each byte that does not fit it as Windows-1252. */
  private String decode() {
    ByteBuffer bytes = ByteBuffer.wrap(buffer, lineStart, lineEnd - lineStart);
    CharBuffer chars = CharBuffer.allocate(bytes.remaining());
    CharsetDecoder decoder = UTF_8.newDecoder();
    int firstGuess = -1;
    while (decoder.decode(bytes, chars, true).isError()) {
      firstGuess = firstGuess < 0 ? chars.position() : firstGuess;
      chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
    }
    String line = chars.flip().toString();
    if (firstGuess >= 0) {
      noteGuess(line.substring(Math.max(0, firstGuess - CONTEXT_CHARS)));
    }
    // Files that were joined with cat have marks in mid-file, and macOS stores accents apart.
    return Normalizer.normalize(line.replace(Encoding.BYTE_ORDER_MARK, ""), Normalizer.Form.NFC);
  }

  private void noteGuess(String text) {
    if (text.indexOf(UNDECODED) >= 0) {
      throw error(
          lineNumber,
          Words.excerpt(text)
              + " is in neither the UTF-8 nor the Windows-1252 encoding. Save the file as UTF-8.");
    }
    if (!guessedEncoding) {
      guessedEncoding = true;
      warn(
          lineNumber,
          "the text is not UTF-8, and was read as Windows-1252: "
              + Words.excerpt(text)
              + ". If that looks wrong, save the file as UTF-8.");
    }
  }

  /** Reads more bytes behind the unfinished line, and returns whether there were any. */
  private boolean fill() {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
    }
    if (end == buffer.length) {
      if (end >= MAX_LINE_BYTES) {
        throw error(
            lineNumber + 1,
            "the line passes the limit of "
                + (MAX_LINE_BYTES >> 20)
                + " MB. Check that it is the right file.");
      }
      buffer = Arrays.copyOf(buffer, 2 * end);
      words = wordsOf(buffer);
    }
    try {
      int count = in.read(buffer, end, buffer.length - end);
      end += Math.max(0, count);
      return count > 0;
    } catch (IOException e) {
      throw FileErrors.unreadable(name(), e);
    }
  }
}
