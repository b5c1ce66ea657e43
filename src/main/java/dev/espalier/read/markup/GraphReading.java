package dev.espalier.read.markup;

import java.util.List;
import java.util.Map;

/**
 * How a file was read.
 *
 * @param used the attributes that were used, as the file spells them; the vertex is always present
 * @param ignored the other edge attributes
 * @param edges how many edges the file lists, with repeats, self-loops and the dropped ones
 * @param dropped how many things did not reach the sink, by what they are, as in "hyperedges"
 * @param warnings what the user may not have meant, each beginning with the file's name
 */
public record GraphReading(
    AttributeNames used,
    List<String> ignored,
    int edges,
    Map<String, Integer> dropped,
    List<String> warnings) {}
