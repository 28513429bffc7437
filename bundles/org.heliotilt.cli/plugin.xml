<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Internal: lets the help list the commands without loading them. -->
  <extension-point id="commands" name="Commands"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.heliotilt.cli.CommandApplication"/></application>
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
    <command name="decompose" class="org.heliotilt.cli.horizontal.DecomposeCommand" summary="Derives DHI and DNI from GHI, or fits a local correlation."/>
    <command name="clearsky" class="org.heliotilt.cli.horizontal.ClearSkyCommand" summary="Computes clear skies, finds clear periods and estimates turbidity."/>
    <command name="sunshine" class="org.heliotilt.cli.horizontal.SunshineCommand" summary="Fits sunshine and weather models, and estimates daily radiation."/>
    <command name="monthly" class="org.heliotilt.cli.horizontal.MonthlyCommand" summary="Goes from monthly means or sunshine hours to irradiation on a plane."/>
    <command name="reverse" class="org.heliotilt.cli.horizontal.ReverseCommand" summary="Derives GHI from one tilted sensor."/>
    <command name="map" class="org.heliotilt.cli.orientation.MapCommand" summary="Sums the irradiation for every tilt and azimuth."/>
    <command name="optimum" class="org.heliotilt.cli.orientation.OptimumCommand" summary="Finds the best plane for the whole period, seasons, months or days."/>
    <command name="trackers" class="org.heliotilt.cli.orientation.TrackersCommand" summary="Compares ideal trackers with the best fixed plane."/>
    <command name="horizon" class="org.heliotilt.cli.orientation.HorizonCommand" summary="Shows what a horizon costs, and exports it."/>
    <command name="nearest" class="org.heliotilt.cli.orientation.NearestCommand" summary="Finds the weather file nearest to a position."/>
    <command name="azimuth" class="org.heliotilt.cli.orientation.AzimuthCommand" summary="Estimates a tilted sensor's true azimuth."/>
    <command name="screen" class="org.heliotilt.cli.screening.ScreenCommand" summary="Flags doubtful values and lists suspect periods."/>
    <command name="mend" class="org.heliotilt.cli.screening.MendCommand" summary="Applies a study's edits, fills gaps and exports with flags."/>
    <command name="resource" class="org.heliotilt.cli.screening.ResourceCommand" summary="Sums up the resource by hour, day, month and year."/>
    <command name="report" class="org.heliotilt.cli.document.ReportCommand" summary="Writes all results of a study into one HTML file."/>
    <command name="plugin" class="org.heliotilt.cli.plugin.PluginCommand" summary="Creates, builds, checks, installs and removes plug-ins."/>
  </extension>
</plugin>
