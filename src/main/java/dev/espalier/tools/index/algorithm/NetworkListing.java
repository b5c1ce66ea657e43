package dev.espalier.tools.index.algorithm;

import java.io.Serializable;

/** What an index can tell of a network without unpacking it. Title and organism may be empty. */
public record NetworkListing(String name, String title, String organism, int vertices, int edges)
    implements Serializable {}
