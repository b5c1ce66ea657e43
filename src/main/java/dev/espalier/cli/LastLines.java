package dev.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** Passes standard error on, and keeps its last lines for a user who cannot see it. */
final class LastLines extends OutputStream {
  private static final int MOST_LINES = 60;
  private static final Pattern PROGRESS = Pattern.compile("\\d+(:\\d\\d)+  .*");

  private final OutputStream out;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final Deque<String> lines = new ArrayDeque<>();

  LastLines(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
    for (int i = offset; i < offset + length; i++) {
      if (bytes[i] == '\n') {
        endLine();
      } else {
        line.write(bytes[i]);
      }
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  /** The status and the lines, in the form that submit.sh looks for in YARN's diagnostics. */
  synchronized String report(int status) {
    StringBuilder text = new StringBuilder("Espalier ended with status " + status + ".\n");
    lines.forEach(kept -> text.append("| ").append(kept).append('\n'));
    return text.toString();
  }

  private void endLine() {
    String text = line.toString(UTF_8);
    line.reset();
    if (!PROGRESS.matcher(text).matches()) {
      lines.add(text);
    }
    if (lines.size() > MOST_LINES) {
      lines.remove();
    }
  }
}
