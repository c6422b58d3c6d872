package org.sbop.assembly;

/** One join of a product's sequence, on the station that makes it. */
record Operation(Subassemblies.Split split, Plant.Way way) {}
