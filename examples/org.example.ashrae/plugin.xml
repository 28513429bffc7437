<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotilt.registry.diffuseModels">
    <model id="ashrae-sky" name="ASHRAE" class="org.example.ashrae.AshraeSky"
        reference="ASHRAE Handbook, Fundamentals (2013), chapter 14"
        inputs="dhi" traits="no-split" status="agrees with public implementations" validRange="Clear skies">
      <equation>Rd = Y sin b + max(0, cos b)</equation>
      <equation>Y = max(floor, 0.55 + 0.437 cos inc + 0.313 cos^2 inc)</equation>
      <caveat>It was made for cooling loads on clear days. Under cloud it gives too much on sunward planes.</caveat>
      <parameter id="floor" name="Least ratio of a wall to the horizontal" type="number" default="0.45" min="0" max="1"/>
    </model>
  </extension>
</plugin>
