<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.heliotilt.feature" label="Heliotilt" version="1.0.0" provider-name="Heliotilt">
  <description>A research workbench for solar irradiance on tilted surfaces.</description>
  <license>Apache License, Version 2.0</license>

  <plugin id="org.heliotilt.core" version="0.0.0"/>
  <plugin id="org.heliotilt.registry" version="0.0.0"/>
  <plugin id="org.heliotilt.models.diffuse" version="0.0.0"/>
  <plugin id="org.heliotilt.models.decomposition" version="0.0.0"/>
  <plugin id="org.heliotilt.models.clearsky" version="0.0.0"/>
  <plugin id="org.heliotilt.models.daily" version="0.0.0"/>
  <plugin id="org.heliotilt.models.statistics" version="0.0.0"/>
  <plugin id="org.heliotilt.io" version="0.0.0"/>
  <plugin id="org.heliotilt.station" version="0.0.0"/>
  <plugin id="org.heliotilt.analysis" version="0.0.0"/>
  <plugin id="org.heliotilt.report" version="0.0.0"/>
  <plugin id="org.heliotilt.engine" version="0.0.0"/>
  <plugin id="org.heliotilt.cli" version="0.0.0"/>
  <plugin id="org.heliotilt.ui" version="0.0.0"/>

  <!-- Needed at run time, though no manifest requires them. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.jdt.annotation" version="0.0.0"/>
  <plugin id="org.apache.batik.css" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics" version="0.0.0"/>
  <plugin id="org.w3c.css.sac" version="0.0.0"/>
  <plugin id="com.github.rzymek.opczip" version="0.0.0"/>
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
