<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotilt.registry.readers">
    <reader id="bsrn" name="BSRN station-to-archive" class="org.heliotilt.io.formats.BsrnReader"/>
    <reader id="tmy2" name="TMY2" class="org.heliotilt.io.formats.Tmy2Reader"/>
    <reader id="tmy3" name="TMY3" class="org.heliotilt.io.formats.Tmy3Reader"/>
    <reader id="epw" name="EnergyPlus weather" class="org.heliotilt.io.formats.EpwReader"/>
    <reader id="surfrad" name="SURFRAD" class="org.heliotilt.io.formats.SurfradReader"/>
    <reader id="solrad" name="SOLRAD" class="org.heliotilt.io.formats.SolradReader"/>
    <reader id="srml" name="SRML" class="org.heliotilt.io.formats.SrmlReader"/>
    <reader id="midc" name="MIDC" class="org.heliotilt.io.formats.MidcReader"/>
    <reader id="sam" name="NSRDB and SAM CSV" class="org.heliotilt.io.formats.SamReader"/>
    <reader id="pvgis" name="PVGIS" class="org.heliotilt.io.formats.PvgisReader"/>
    <reader id="toa5" name="Campbell TOA5" class="org.heliotilt.io.formats.Toa5Reader"/>
    <reader id="knmi" name="KNMI" class="org.heliotilt.io.formats.KnmiReader"/>
    <reader id="solaranywhere" name="SolarAnywhere" class="org.heliotilt.io.formats.SolarAnywhereReader"/>
    <reader id="cams" name="CAMS Radiation Service" class="org.heliotilt.io.formats.CamsReader"/>
    <reader id="power" name="NASA POWER" class="org.heliotilt.io.formats.PowerReader"/>
    <reader id="open-meteo" name="Open-Meteo" class="org.heliotilt.io.formats.OpenMeteoReader"/>
    <reader id="dwd" name="DWD solar" class="org.heliotilt.io.formats.DwdReader"/>
    <reader id="json" name="JSON of PVGIS, NASA POWER or Open-Meteo" priority="10" class="org.heliotilt.io.formats.JsonDownloadReader"/>
    <reader id="xlsx" name="Excel workbook" class="org.heliotilt.io.formats.WorkbookReader"/>
    <reader id="table" name="Delimited text" priority="-100" class="org.heliotilt.io.table.DelimitedReader"/>
  </extension>
</plugin>
