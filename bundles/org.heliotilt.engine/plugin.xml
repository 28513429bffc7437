<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotilt.registry.analyses">
    <analysis id="compare" name="Model comparison" class="org.heliotilt.engine.builtin.CompareAnalysis"
        summary="Ranks models against measurements."/>
    <analysis id="transpose" name="Irradiance on planes" class="org.heliotilt.engine.builtin.TransposeAnalysis"
        summary="Computes the irradiance on planes."/>
    <analysis id="refit" name="Perez refit" class="org.heliotilt.engine.builtin.RefitAnalysis"
        summary="Refits the Perez coefficients, or any model's parameters, and scores them on unseen data."/>
    <analysis id="convert" name="Records" class="org.heliotilt.engine.builtin.ConvertAnalysis"
        summary="Prints any station's files as one clean table."/>
    <analysis id="check" name="Findings" class="org.heliotilt.engine.builtin.CheckAnalysis"
        summary="Says what looks wrong with the clock, site, units and sensors."/>
    <analysis id="decompose" name="Diffuse fraction" class="org.heliotilt.engine.builtin.DecomposeAnalysis"
        summary="Derives DHI and DNI from GHI, or fits a local correlation."/>
    <analysis id="clearsky" name="Clear sky" class="org.heliotilt.engine.builtin.ClearSkyAnalysis"
        summary="Computes clear skies, finds clear periods and estimates turbidity."/>
    <analysis id="sunshine" name="Sunshine" class="org.heliotilt.engine.builtin.SunshineAnalysis"
        summary="Fits sunshine and weather models, and estimates daily radiation."/>
    <analysis id="monthly" name="Monthly means" class="org.heliotilt.engine.builtin.MonthlyAnalysis"
        summary="Goes from monthly means or sunshine hours to irradiation on a plane."/>
    <analysis id="reverse" name="Reverse transposition" class="org.heliotilt.engine.builtin.ReverseAnalysis"
        summary="Derives GHI from one tilted sensor."/>
    <analysis id="map" name="Yield map" class="org.heliotilt.engine.builtin.MapAnalysis"
        summary="Sums the irradiation for every tilt and azimuth."/>
    <analysis id="optimum" name="Optima" class="org.heliotilt.engine.builtin.OptimumAnalysis"
        summary="Finds the best plane for the whole period, seasons, months or days."/>
    <analysis id="trackers" name="Ideal trackers" class="org.heliotilt.engine.builtin.TrackersAnalysis"
        summary="Compares ideal trackers with the best fixed plane."/>
    <analysis id="horizon" name="Horizon" class="org.heliotilt.engine.builtin.HorizonAnalysis"
        summary="Shows what a horizon costs, and exports it."/>
    <analysis id="azimuth" name="True azimuth" class="org.heliotilt.engine.builtin.AzimuthAnalysis"
        summary="Estimates a tilted sensor's true azimuth."/>
    <analysis id="calibrate" name="Calibration" class="org.heliotilt.engine.builtin.CalibrateAnalysis"
        summary="Estimates the sensors' gains and angles, the albedo and the clock."/>
    <analysis id="screen" name="Screening" class="org.heliotilt.engine.builtin.ScreenAnalysis"
        summary="Flags doubtful values and lists suspect periods."/>
    <analysis id="mend" name="Edited records" class="org.heliotilt.engine.builtin.MendAnalysis"
        summary="Applies a study's edits, fills gaps and exports with flags."/>
    <analysis id="resource" name="Resource" class="org.heliotilt.engine.builtin.ResourceAnalysis"
        summary="Sums up the resource by hour, day, month and year."/>
    <analysis id="dome" name="Sky dome" class="org.heliotilt.engine.builtin.DomeAnalysis"
        summary="Draws the sky of one record, as a model pictures it."/>
  </extension>
</plugin>
