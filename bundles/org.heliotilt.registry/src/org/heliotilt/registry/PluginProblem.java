package org.heliotilt.registry;

/** A contribution that was left out of the catalogue, and why. */
public record PluginProblem(String bundle, String message) {}
