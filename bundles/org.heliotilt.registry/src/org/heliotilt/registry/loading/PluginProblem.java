package org.heliotilt.registry.loading;

/** A contribution that was left out of the catalogue, and why. */
public record PluginProblem(String bundle, String message) {}
