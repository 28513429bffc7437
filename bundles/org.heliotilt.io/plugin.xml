<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotilt.registry.readers">
    <reader id="table" name="Delimited text" priority="-100" class="org.heliotilt.io.table.DelimitedReader"/>
  </extension>
</plugin>
