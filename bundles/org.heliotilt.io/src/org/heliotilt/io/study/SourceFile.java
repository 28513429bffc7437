package org.heliotilt.io.study;

import java.nio.file.Path;

/**
 * A data file of a study.
 *
 * @param path where it is now; a study file holds it relative to itself
 * @param sha256 its checksum when it was added, empty if none was taken
 */
public record SourceFile(Path path, String sha256) {}
