package org.heliotilt.registry.loading;

import java.util.List;

/** An element of a {@code plugin.xml}, whether the framework or {@link ClassPathPlugins} has read it. */
public interface Element {
    /** The symbolic name of its plug-in. */
    String bundle();

    String name();

    /** Empty if it is absent. */
    String attribute(String name);

    String text();

    List<Element> children(String name);

    /** Creates the class that its attribute {@code class} names. */
    Object instantiate() throws Exception;
}
