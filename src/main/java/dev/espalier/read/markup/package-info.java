/** Networks in XML and JSON: GraphML, Cytoscape JSON, CX and CX2. */
@NullMarked
package dev.espalier.read.markup;

import org.jspecify.annotations.NullMarked;
