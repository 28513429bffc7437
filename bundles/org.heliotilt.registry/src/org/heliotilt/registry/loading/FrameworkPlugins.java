package org.heliotilt.registry.loading;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** The plug-ins of the running framework, as its extension registry lists them. */
final class FrameworkPlugins implements PluginHost {
    @Override
    public List<PluginProblem> load(List<Path> jars) {
        return UserBundles.sync(jars);
    }

    @Override
    public List<Element> elements(String point) {
        return Registered.all(
                RegistryFactory.getRegistry().getConfigurationElementsFor("org.heliotilt.registry", point));
    }

    @Override
    public long serial(String bundle) {
        return UserBundles.serial(bundle);
    }

    private static final class Registered implements Element {
        private final IConfigurationElement element;

        Registered(IConfigurationElement element) {
            this.element = element;
        }

        static List<Element> all(IConfigurationElement[] elements) {
            return Arrays.stream(elements).<Element>map(Registered::new).toList();
        }

        @Override
        public String bundle() {
            return element.getContributor().getName();
        }

        @Override
        public String name() {
            return element.getName();
        }

        @Override
        public String attribute(String name) {
            return Objects.requireNonNullElse(element.getAttribute(name), "").strip();
        }

        @Override
        public String text() {
            return Objects.requireNonNullElse(element.getValue(), "");
        }

        @Override
        public List<Element> children(String name) {
            return all(element.getChildren(name));
        }

        @Override
        public Object instantiate() throws CoreException {
            return element.createExecutableExtension("class");
        }
    }
}
