package org.heliotilt.registry.plugins;

import java.nio.file.Path;
import java.util.List;

/**
 * A jar in the user's folder.
 *
 * @param id its symbolic name, or the name of its file if it is not a bundle
 * @param version empty if it is not a bundle
 * @param provides what it adds to the catalogue, such as {@code diffuse my-sky}
 * @param problems what is wrong with it
 */
public record InstalledPlugin(String id, String version, Path file, List<String> provides, List<String> problems) {}
