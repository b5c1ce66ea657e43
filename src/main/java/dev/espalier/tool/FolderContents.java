package dev.espalier.tool;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.store.Bytes;
import dev.espalier.store.ResultFile;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** What a finished job has to show, in a result folder or without one. */
public interface FolderContents {
  /** A few lines for people, on what was read and found. */
  List<String> summary();

  /** Writes the table that is results.tsv, or standard output. */
  void writeTable(Writer out) throws IOException;

  /** The folder's files, but for run.json and the page. */
  Map<ResultFile, Bytes> files();

  /** Writes the command's own fields of run.json. */
  void writeRun(JsonGenerator json) throws IOException;

  Page page();

  /** False if the job was stopped, and these are its findings so far. */
  default boolean complete() {
    return true;
  }
}
