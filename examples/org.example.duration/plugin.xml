<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotilt.registry.analyses">
    <analysis id="duration" name="Duration curve" class="org.example.duration.DurationCurve"
        summary="Counts the hours in which each measured plane is above a level."/>
  </extension>
</plugin>
