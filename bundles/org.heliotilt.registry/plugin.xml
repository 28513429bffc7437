<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="diffuseModels" name="Diffuse models" schema="schema/diffuseModels.exsd"/>
  <extension-point id="decompositionModels" name="Decomposition models" schema="schema/decompositionModels.exsd"/>
  <extension-point id="clearSkyModels" name="Clear-sky models" schema="schema/clearSkyModels.exsd"/>
  <extension-point id="sunshineModels" name="Sunshine and weather models" schema="schema/sunshineModels.exsd"/>
  <extension-point id="dailyDiffuseModels" name="Daily and monthly diffuse fractions" schema="schema/dailyDiffuseModels.exsd"/>
  <extension-point id="hourlyRatioModels" name="Daily-to-hourly ratios" schema="schema/hourlyRatioModels.exsd"/>
  <extension-point id="dailyTiltModels" name="Daily tilt factors" schema="schema/dailyTiltModels.exsd"/>
  <extension-point id="radianceModels" name="Sky radiance models" schema="schema/radianceModels.exsd"/>
  <extension-point id="groundModels" name="Ground models" schema="schema/groundModels.exsd"/>
  <extension-point id="statistics" name="Error statistics" schema="schema/statistics.exsd"/>
  <extension-point id="perezCoefficients" name="Perez coefficient sets" schema="schema/perezCoefficients.exsd"/>
  <extension-point id="readers" name="Station file readers" schema="schema/readers.exsd"/>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
</plugin>
