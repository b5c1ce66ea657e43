package dev.espalier.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.InputException;
import dev.espalier.store.FileErrors;
import dev.espalier.store.Location;
import dev.espalier.store.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;

/**
 * A user's file, unpacked and hashed on its way in. It is read once, so it may be a pipe.
 *
 * <p>Look at its start to recognize the format, and then take it in one way: as {@link #bytes},
 * {@link #lines} or a {@link #table}. A sheet of a workbook appears as a table with tabs. Every
 * failure is an {@link InputException}.
 */
public final class InputFile implements AutoCloseable {
  private static final int HEAD_BYTES = 1 << 16;

  /** A gzipped file in a zip archive is met with; more layers are not. */
  private static final int MAX_LAYERS = 2;

  private final Source source;
  private final HashingStream stored;
  private final ReadAhead content;
  private final byte[] head;
  private final Charset charset;
  private String contentName;
  private List<String> warnings = List.of();
  private boolean workbook;

  private InputFile(String name, InputStream bytes, String sheet) throws IOException {
    source = new Source(name);
    stored = new HashingStream(bytes, source);
    contentName = name;
    PushbackInputStream in = new PushbackInputStream(stored, MagicBytes.LENGTH);
    for (int layer = 0; layer < MAX_LAYERS && !workbook; layer++) {
      in = unpack(in, sheet);
    }
    MagicBytes.peek(in).requireText(name);
    head = in.readNBytes(HEAD_BYTES);
    charset = Encoding.of(head);
    PushbackInputStream whole = new PushbackInputStream(in, HEAD_BYTES);
    whole.unread(head);
    content = new ReadAhead(whole);
  }

  /** Opens a file of data, and refuses one that is empty or what a failed download left. */
  public static InputFile open(Location file) {
    return open(file, "");
  }

  /** The same with a workbook's sheet, by name or number; empty for the first that holds data. */
  public static InputFile open(Location file, String sheet) {
    return of(file.toString(), streamOf(file), sheet);
  }

  /** The same for a file that is already in memory, under a name for messages. */
  public static InputFile of(String name, byte[] stored) {
    return of(name, new ByteArrayInputStream(stored), "");
  }

  static InputFile of(String name, InputStream bytes, String sheet) {
    InputFile file = ofAnyContent(name, bytes, sheet);
    try {
      FailedDownloads.refuse(name, file.head(), file.head.length < HEAD_BYTES);
      return file;
    } catch (InputException e) {
      file.close();
      throw e;
    }
  }

  static InputFile ofAnyContent(String name, InputStream bytes, String sheet) {
    try {
      try {
        return new InputFile(name, bytes, sheet);
      } catch (IOException | InputException e) {
        bytes.close();
        throw e;
      }
    } catch (IOException e) {
      throw ArchiveContent.failure(name, "a zip archive", e);
    }
  }

  static InputStream streamOf(Location file) {
    try {
      if (file.isDirectory()) {
        throw new InputException(file + " is a folder. Give a file.");
      }
      return file.open();
    } catch (IOException e) {
      throw FileErrors.unreadable(file.toString(), e);
    }
  }

  /** The path as the user gave it. */
  public String name() {
    return source.name();
  }

  /** The name of the unpacked file in lower case, for the rare format that its ending tells. */
  public String contentName() {
    String lower = contentName.toLowerCase(Locale.ROOT);
    return lower.endsWith(".gz") ? lower.substring(0, lower.length() - ".gz".length()) : lower;
  }

  public boolean isWorkbook() {
    return workbook;
  }

  /** The first 64 kB as unchecked text, without a byte-order mark. */
  public String head() {
    String text = new String(head, charset);
    return text.startsWith(Encoding.BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** The lines of {@link #head}, less one that it cuts off, unless that is the only one. */
  public List<String> firstLines() {
    List<String> lines = head().lines().toList();
    return head.length == HEAD_BYTES && lines.size() > 1
        ? lines.subList(0, lines.size() - 1)
        : lines;
  }

  /** The unpacked bytes in their own encoding. Closing the stream leaves the file open. */
  public InputStream bytes() {
    return new BlockStream() {
      @Override
      public int read(byte[] into, int offset, int length) {
        try {
          return content.read(into, offset, length);
        } catch (IOException e) {
          throw FileErrors.unreadable(name(), e);
        }
      }
    };
  }

  public TextFile lines() {

    return new TextFile(
        this, charset.equals(UTF_8) ? content : new Utf8Transcoder(name(), content, charset));
  }

  public Table table() {
    return table(Dialect.DETECTED);
  }

  public Table table(Dialect dialect) {
    return new Table(lines(), dialect);
  }

  /** Identifies the file. It reads what is left, so that a damaged end is noticed too. */
  public Source source() {
    try {
      content.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw FileErrors.unreadable(name(), e);
    }
    return source;
  }

  @Override
  public void close() {
    content.close();
    stored.close();
  }

  /** What the user should know of how the file was opened. */
  List<String> warnings() {
    return warnings;
  }

  /** Takes off one layer, if there is one. */
  private PushbackInputStream unpack(PushbackInputStream in, String sheet) throws IOException {
    MagicBytes start = MagicBytes.peek(in);
    InputStream inner;
    if (start.isGzip()) {
      inner = new ArchiveContent(new Gunzip(in), source, "a gzip file");
    } else if (start.isWorkbook()) {
      Workbook.Text chosen = Workbook.read(name(), in, sheet);
      workbook = true;
      warnings = chosen.warnings();
      inner = chosen.bytes();
    } else if (start.isZip()) {
      Unzip zip = new Unzip(name(), in);
      contentName = zip.entry();
      inner = zip.content(source);
    } else {
      return in;
    }
    return new PushbackInputStream(inner, MagicBytes.LENGTH);
  }
}
