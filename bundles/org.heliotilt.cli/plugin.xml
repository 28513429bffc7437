<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Internal: lets the help list the commands without loading them. -->
  <extension-point id="commands" name="Commands"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.heliotilt.cli.Application"/></application>
  </extension>

  <extension point="org.heliotilt.cli.commands">
    <command name="models" class="org.heliotilt.cli.compare.ModelsCommand" summary="Lists the models, or describes some."/>
    <command name="compare" class="org.heliotilt.cli.compare.CompareCommand" summary="Ranks models against measurements."/>
    <command name="transpose" class="org.heliotilt.cli.compare.TransposeCommand" summary="Computes the irradiance on planes."/>
    <command name="refit" class="org.heliotilt.cli.refit.RefitCommand" summary="Refits the Perez coefficients and scores them on unseen data."/>
    <command name="coefficients" class="org.heliotilt.cli.refit.CoefficientsCommand" summary="Shows or exports a Perez set."/>
    <command name="simulate" class="org.heliotilt.cli.refit.SimulateCommand" summary="Writes a simulated station and its study."/>
    <command name="import" class="org.heliotilt.cli.data.ImportCommand" summary="Writes a study from data files and options."/>
    <command name="convert" class="org.heliotilt.cli.data.ConvertCommand" summary="Prints any station's files as one clean table."/>
    <command name="check" class="org.heliotilt.cli.data.CheckCommand" summary="Says what looks wrong with the clock, site, units and sensors."/>
    <command name="plugin" class="org.heliotilt.cli.plugin.PluginCommand" summary="Creates, builds, checks, installs and removes plug-ins."/>
  </extension>
</plugin>
