package org.heliotilt.cli.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotilt.cli.Cli;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.plugins.PluginBuilder;
import org.heliotilt.registry.plugins.Plugins;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplePluginTest {
    /** With the sun 30 degrees high in the south and DHI 100, the handbook's formula by hand. */
    @Test
    void theExamplePassesAndGivesTheHandbooksValues(@TempDir Path folder) {
        Path jar = PluginBuilder.build(
                Repository.copy(Repository.file("examples/org.example.ashrae"), folder.resolve("example")));
        Cli.run("plugin", "check", jar).ok();
        Sky sky = new Sky(new Sun(60, 180, 1367), new Irradiance(500, 800, 100), 0.2);
        double[] light = Plugins.tryOut(
                jar,
                (id, catalog) -> Stream.of(
                                new Plane(90, 180),
                                new Plane(90, 90),
                                new Plane(60, 180),
                                new Plane(120, 180),
                                new Plane(60, 0))
                        .mapToDouble(plane -> Transposition.of(
                                        catalog.create(ModelKind.DIFFUSE, "ashrae-sky", Map.of())
                                                .model(),
                                        sky,
                                        plane)
                                .sky()
                                .total())
                        .toArray());
        assertArrayEquals(new double[] {116.32, 55, 162.58, 73.33, 88.97}, light, 0.01);
    }
}
