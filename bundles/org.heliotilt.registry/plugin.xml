<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="diffuseModels" name="Diffuse models" schema="schema/diffuseModels.exsd"/>
  <extension-point id="perezCoefficients" name="Perez coefficient sets" schema="schema/perezCoefficients.exsd"/>
  <extension-point id="readers" name="Station file readers" schema="schema/readers.exsd"/>
</plugin>
