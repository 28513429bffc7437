<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotilt.registry.statistics">
    <statistic id="r2" name="R2" class="org.heliotilt.models.statistics.Determination"
        reference="Gueymard (2014), Renewable and Sustainable Energy Reviews 39, 1024-1034">
      <equation>R2 = cov(P, O)^2 / (var P var O)</equation>
    </statistic>
    <statistic id="nse" name="NSE" class="org.heliotilt.models.statistics.NashSutcliffe"
        reference="Gueymard (2014), Renewable and Sustainable Energy Reviews 39, 1024-1034">
      <equation>NSE = 1 - sum(e^2) / sum((O - Om)^2)</equation>
    </statistic>
    <statistic id="willmott-d" name="Willmott's d" class="org.heliotilt.models.statistics.WillmottIndex"
        reference="Gueymard (2014), Renewable and Sustainable Energy Reviews 39, 1024-1034">
      <equation>d = 1 - sum(e^2) / sum((abs(P - Om) + abs(O - Om))^2)</equation>
    </statistic>
    <statistic id="legates-e" name="Legates' E" class="org.heliotilt.models.statistics.LegatesEfficiency"
        reference="Gueymard (2014), Renewable and Sustainable Energy Reviews 39, 1024-1034">
      <equation>E = 1 - sum(abs e) / sum(abs(O - Om))</equation>
    </statistic>
    <statistic id="ksi" name="KSI" class="org.heliotilt.models.statistics.Ksi"
        reference="Gueymard (2014), Renewable and Sustainable Energy Reviews 39, 1024-1034">
      <equation>KSI = 100 integral(Dn) / (Dc range), with Dc = 1.63 / sqrt(n)</equation>
      <caveat>The value grows with the root of n, so it compares models on the same records only.</caveat>
    </statistic>
    <statistic id="over" name="OVER" class="org.heliotilt.models.statistics.Over"
        reference="Gueymard (2014), Renewable and Sustainable Energy Reviews 39, 1024-1034">
      <equation>OVER = 100 integral(max(0, Dn - Dc)) / (Dc range)</equation>
      <caveat>The value grows with the root of n, so it compares models on the same records only.</caveat>
    </statistic>
    <statistic id="cpi" name="CPI" class="org.heliotilt.models.statistics.CombinedIndex"
        reference="Gueymard (2014), Renewable and Sustainable Energy Reviews 39, 1024-1034">
      <equation>CPI = (KSI + OVER + 2 nRMSE) / 4</equation>
      <caveat>The value grows with the root of n, so it compares models on the same records only.</caveat>
    </statistic>
    <statistic id="u95" name="U95" class="org.heliotilt.models.statistics.U95"
        reference="Gueymard (2014), Renewable and Sustainable Energy Reviews 39, 1024-1034">
      <equation>U95 = 1.96 sqrt(SD^2 + RMSE^2), with SD^2 = RMSE^2 - MBE^2</equation>
      <caveat>It counts the scatter twice, and is no uncertainty of a sum.</caveat>
    </statistic>
    <statistic id="t" name="t" class="org.heliotilt.models.statistics.StoneT"
        reference="Gueymard (2014), Renewable and Sustainable Energy Reviews 39, 1024-1034">
      <equation>t = sqrt((n - 1) MBE^2 / SD^2)</equation>
      <caveat>The value grows with the root of n, so it compares models on the same records only.</caveat>
      <caveat>It assumes independent errors, and is no test of bias on these data.</caveat>
    </statistic>
  </extension>
</plugin>
