<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotilt.registry.statistics">
    <statistic id="p95" name="P95" class="org.example.percentile.ErrorPercentile">
      <equation>the smallest abs(e) that 95 % of the pairs do not exceed</equation>
    </statistic>
  </extension>
</plugin>
