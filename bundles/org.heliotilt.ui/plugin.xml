<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.heliotilt.ui.WorkbenchApplication"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Heliotilt" application="org.heliotilt.ui.application">
      <property name="appName" value="Heliotilt"/>
      <property name="windowImages" value="icons/heliotilt-16.png,icons/heliotilt-32.png,icons/heliotilt-128.png"/>
      <property name="aboutImage" value="icons/heliotilt-128.png"/>
      <property name="aboutText" value="Heliotilt 1.0.0, a research workbench for solar irradiance on tilted surfaces. Apache License 2.0; see the folder 'licenses'.&#10;&#10;To cite it, name Heliotilt with this version, and the paper of each model that you used. Study > Write Report lists those papers."/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.heliotilt.ui.perspective" name="Heliotilt" class="org.heliotilt.ui.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.heliotilt.ui.studies" name="Studies" icon="icons/study.svg" class="org.heliotilt.ui.studies.StudiesView"/>
    <view id="org.heliotilt.ui.catalog" name="Model Catalogue" icon="icons/catalog.svg" class="org.heliotilt.ui.catalog.CatalogView"/>
    <view id="org.heliotilt.ui.comparison" name="Model Comparison" icon="icons/comparison.svg" class="org.heliotilt.ui.compare.ComparisonView"/>
    <view id="org.heliotilt.ui.calibration" name="Calibration" icon="icons/calibration.svg" class="org.heliotilt.ui.calibration.CalibrationView"/>
    <view id="org.heliotilt.ui.orientation" name="Orientation" icon="icons/orientation.svg" class="org.heliotilt.ui.orientation.OrientationView"/>
    <view id="org.heliotilt.ui.resource" name="Resource" icon="icons/resource.svg" class="org.heliotilt.ui.analyses.ResourceView"/>
    <view id="org.heliotilt.ui.analyses" name="Analyses" icon="icons/horizontal.svg" class="org.heliotilt.ui.analyses.AnalysesView"/>
    <view id="org.heliotilt.ui.manual" name="Manual" icon="icons/catalog.svg" class="org.heliotilt.ui.help.ManualView"/>
    <view id="org.heliotilt.ui.findings" name="Findings" icon="icons/findings.svg" class="org.heliotilt.ui.findings.FindingsView"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.heliotilt.ui.studyEditor" name="Study Editor" icon="icons/study.svg" extensions="study" class="org.heliotilt.ui.editor.StudyEditor"/>
    <editor id="org.heliotilt.ui.perezEditor" name="Coefficient Editor" icon="icons/perez.svg" extensions="perez,fit" class="org.heliotilt.ui.refit.PerezEditor"/>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.heliotilt.ui.fileInput" class="org.heliotilt.ui.parts.FileInput$Factory"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.heliotilt.ui.preferences" name="Heliotilt" class="org.heliotilt.ui.GeneralPreferences"/>
    <page id="org.eclipse.ui.preferencePages.Views" name="Appearance" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.heliotilt.ui.import" name="Import Data..." defaultHandler="org.heliotilt.ui.FileHandler"/>
    <command id="org.heliotilt.ui.open" name="Open..." defaultHandler="org.heliotilt.ui.FileHandler"/>
    <command id="org.heliotilt.ui.openSample" name="Open Hambanthota Sample" defaultHandler="org.heliotilt.ui.FileHandler"/>
    <command id="org.heliotilt.ui.openDemo" name="Open Simulated Sample" defaultHandler="org.heliotilt.ui.FileHandler"/>
    <command id="org.heliotilt.ui.editStudy" name="Edit Study" defaultHandler="org.heliotilt.ui.FileHandler"/>
    <command id="org.heliotilt.ui.saveStudyAs" name="Save Study As..." defaultHandler="org.heliotilt.ui.FileHandler"/>
    <command id="org.heliotilt.ui.reloadStudy" name="Reload Study" defaultHandler="org.heliotilt.ui.FileHandler"/>
    <command id="org.heliotilt.ui.closeStudy" name="Close Study" defaultHandler="org.heliotilt.ui.FileHandler"/>
    <command id="org.heliotilt.ui.newCoefficients" name="New Perez Set..." defaultHandler="org.heliotilt.ui.refit.NewCoefficientsHandler"/>
    <command id="org.heliotilt.ui.newModelFit" name="New Model Fit..." defaultHandler="org.heliotilt.ui.refit.NewCoefficientsHandler"/>
    <command id="org.heliotilt.ui.report" name="Write Report..." defaultHandler="org.heliotilt.ui.ReportHandler"/>
    <command id="org.heliotilt.ui.refit" name="Refit Perez" defaultHandler="org.heliotilt.ui.WindowHandler"/>
    <command id="org.heliotilt.ui.export" name="Export..." defaultHandler="org.heliotilt.ui.WindowHandler"/>
    <command id="org.heliotilt.ui.resetLayout" name="Reset Layout" defaultHandler="org.heliotilt.ui.WindowHandler"/>
    <command id="org.heliotilt.ui.help" name="Manual" defaultHandler="org.heliotilt.ui.WindowHandler"/>
    <command id="org.heliotilt.ui.plugins" name="Plug-ins..." defaultHandler="org.heliotilt.ui.plugins.ManagePluginsHandler"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.heliotilt.ui.open" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.heliotilt.ui.help" sequence="F1" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.heliotilt.ui.import" sequence="M1+I" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.heliotilt.ui.file" label="File" mnemonic="F">
        <command commandId="org.heliotilt.ui.import"/>
        <command commandId="org.heliotilt.ui.open"/>
        <menu id="org.heliotilt.ui.recent" label="Open Recent">
          <dynamic id="org.heliotilt.ui.recentStudies" class="org.heliotilt.ui.RecentStudies"/>
        </menu>
        <command commandId="org.heliotilt.ui.openDemo"/>
        <command commandId="org.heliotilt.ui.openSample"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.heliotilt.ui.saveStudyAs"/>
        <command commandId="org.heliotilt.ui.export"/>
        <separator name="tools" visible="true"/>
        <command commandId="org.heliotilt.ui.plugins"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="org.heliotilt.ui.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut"/>
        <command commandId="org.eclipse.ui.edit.copy"/>
        <command commandId="org.eclipse.ui.edit.paste"/>
      </menu>
      <menu id="org.heliotilt.ui.study" label="Study" mnemonic="S">
        <command commandId="org.heliotilt.ui.editStudy"/>
        <command commandId="org.heliotilt.ui.newCoefficients"/>
        <command commandId="org.heliotilt.ui.newModelFit"/>
        <command commandId="org.heliotilt.ui.report"/>
        <separator name="disk" visible="true"/>
        <command commandId="org.heliotilt.ui.reloadStudy"/>
        <command commandId="org.heliotilt.ui.closeStudy"/>
      </menu>
      <menu id="org.heliotilt.ui.window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Studies">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.heliotilt.ui.studies"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Model Catalogue">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.heliotilt.ui.catalog"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Model Comparison">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.heliotilt.ui.comparison"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Orientation">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.heliotilt.ui.orientation"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Calibration">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.heliotilt.ui.calibration"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Resource">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.heliotilt.ui.resource"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Analyses">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.heliotilt.ui.analyses"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Findings">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.heliotilt.ui.findings"/>
        </command>
        <separator name="settings" visible="true"/>
        <command commandId="org.heliotilt.ui.resetLayout"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences...">
          <parameter name="preferencePageId" value="org.heliotilt.ui.preferences"/>
        </command>
      </menu>
      <menu id="org.heliotilt.ui.help" label="Help" mnemonic="H">
        <command commandId="org.heliotilt.ui.help"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Heliotilt"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.heliotilt.ui.toolbar">
        <command commandId="org.heliotilt.ui.import" label="Import" icon="icons/import.svg" mode="FORCE_TEXT" tooltip="Make a study from a station's files"/>
        <separator name="tool2" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Compare" icon="icons/comparison.svg" mode="FORCE_TEXT" tooltip="Rank the models against the measurements">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.heliotilt.ui.comparison"/>
        </command>
        <separator name="tool3" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Calibrate" icon="icons/calibration.svg" mode="FORCE_TEXT" tooltip="Estimate the sensors' gains and angles, the albedo and the clock">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.heliotilt.ui.calibration"/>
        </command>
        <separator name="tool4" visible="true"/>
        <command commandId="org.heliotilt.ui.refit" label="Refit" icon="icons/perez.svg" mode="FORCE_TEXT" tooltip="Open the study's Perez set, or make one"/>
        <separator name="tool5" visible="true"/>
        <command commandId="org.heliotilt.ui.export" label="Export" icon="icons/export.svg" mode="FORCE_TEXT" tooltip="Save a table or a figure that is in sight"/>
        <separator name="tool6" visible="true"/>
        <command commandId="org.heliotilt.ui.report" label="Report" icon="icons/report.svg" mode="FORCE_TEXT" tooltip="Write all results and methods into one HTML file"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.heliotilt.ui.studies">
      <command commandId="org.heliotilt.ui.editStudy"/>
      <command commandId="org.heliotilt.ui.newCoefficients"/>
      <command commandId="org.heliotilt.ui.newModelFit"/>
      <command commandId="org.heliotilt.ui.reloadStudy"/>
      <command commandId="org.heliotilt.ui.closeStudy"/>
    </menuContribution>
  </extension>
</plugin>
