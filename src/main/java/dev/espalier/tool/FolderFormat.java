package dev.espalier.tool;

import dev.espalier.store.ResultFile;
import java.util.List;

/**
 * What a command's result folder holds, beside run.json and the page.
 *
 * @param version rises when a file or field goes, or changes its meaning
 * @param files that a run is asked for. A user's own file under such a name stops it.
 * @param extras that a run may write or not. A user's own file under such a name is left alone.
 */
public record FolderFormat(
    String command, int version, List<ResultFile> files, List<ResultFile> extras) {}
