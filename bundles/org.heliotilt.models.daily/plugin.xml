<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotilt.registry.sunshineModels">
    <model id="angstrom" name="Angstrom" class="org.heliotilt.models.daily.Angstrom"
        reference="Angstrom (1924)"
        inputs="sunshine clear_sky" status="confirmed"
        validRange="Days or monthly means like those it was fitted to">
      <equation>H = Hc (a + b s), where Hc is the day's sum under a clear sky</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
      <caveat>a + b should come out near 1.</caveat>
    </model>
    <model id="angstrom-prescott" name="Angstrom-Prescott" class="org.heliotilt.models.daily.AngstromPrescott"
        reference="Prescott (1940)"
        inputs="sunshine" status="confirmed"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a + b s</equation>
      <caveat>The published coefficients, 0.25 and 0.50, are FAO-56's for a site without a calibration.</caveat>
    </model>
    <model id="ogelman" name="Ogelman" class="org.heliotilt.models.daily.Ogelman"
        reference="Ogelman et al. (1984)"
        inputs="sunshine" status="single source"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a + b s + c s^2</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
    </model>
    <model id="samuel" name="Samuel" class="org.heliotilt.models.daily.Samuel"
        reference="Samuel (1991)"
        inputs="sunshine" status="single source"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a + b s + c s^2 + d s^3</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
    </model>
    <model id="el-metwally" name="El-Metwally" class="org.heliotilt.models.daily.ElMetwally"
        reference="El-Metwally (2005)"
        inputs="sunshine" status="single source" traits="monthly"
        validRange="Monthly means">
      <equation>KT = a^(1 / s)</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
      <caveat>A day without sunshine would get no light at all.</caveat>
    </model>
    <model id="bakirci" name="Bakirci" class="org.heliotilt.models.daily.Bakirci"
        reference="Bakirci (2009)"
        inputs="sunshine" status="single source" traits="monthly"
        validRange="Monthly means">
      <equation>KT = a s^b</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
      <caveat>A day without sunshine would get no light at all.</caveat>
    </model>
    <model id="sen" name="Sen" class="org.heliotilt.models.daily.Sen"
        reference="Sen (2007)"
        inputs="sunshine" status="single source"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a + b s^c</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
    </model>
    <model id="hargreaves-samani" name="Hargreaves-Samani" class="org.heliotilt.models.daily.HargreavesSamani"
        reference="Hargreaves and Samani (1982)"
        inputs="min_temperature max_temperature" status="confirmed"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a sqrt(dT), dT = Tmax - Tmin</equation>
      <caveat>FAO-56 gives a = 0.16 inland and 0.19 on a coast.</caveat>
      <parameter id="coastal" name="The site is on a coast" type="flag" default="false"/>
    </model>
    <model id="samani" name="Samani" class="org.heliotilt.models.daily.Samani"
        reference="Samani (2000)"
        inputs="min_temperature max_temperature" status="confirmed"
        validRange="A daily range of temperature up to 17 K">
      <equation>KT = (a + b dT + c dT^2) sqrt(dT)</equation>
      <caveat>With the published 0.4023, -0.0433 and 0.00185, KT passes 0.8 near dT = 17 K.</caveat>
    </model>
    <model id="bristow-campbell" name="Bristow-Campbell" class="org.heliotilt.models.daily.BristowCampbell"
        reference="Bristow and Campbell (1984)"
        inputs="min_temperature max_temperature" status="confirmed"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a (1 - exp(-b dT^c))</equation>
      <equation>dT = Tmax - (Tmin + the next day's Tmin) / 2</equation>
      <equation>unfitted: a = 0.75, b = 0.036 exp(-0.154 x the month's mean dT), c = 2.4</equation>
      <caveat>a is the site's KT under a clear sky. The value 0.75 is a common choice, and may not be the
        authors'.</caveat>
      <caveat>Without a next day, and for months, dT is Tmax - Tmin. A dT that a warmer next night makes negative
        counts as 0.</caveat>
    </model>
    <model id="chen-sqrt" name="Chen, square root" class="org.heliotilt.models.daily.ChenSqrt"
        reference="Chen et al. (2004)"
        inputs="min_temperature max_temperature" status="single source"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a sqrt(dT) + b</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
    </model>
    <model id="chen-log" name="Chen, logarithm" class="org.heliotilt.models.daily.ChenLog"
        reference="Chen et al. (2004)"
        inputs="min_temperature max_temperature" status="single source"
        validRange="A daily range of temperature above 0">
      <equation>KT = a ln(dT) + b</equation>
      <caveat>The published coefficients are 0.28 and 0.15.</caveat>
      <caveat>A range under 0.1 K, the step of most thermometers, counts as 0.1 K and is flagged.</caveat>
    </model>
    <model id="linear-s-t" name="Linear in sunshine and temperature" class="org.heliotilt.models.daily.LinearST"
        reference="A regression form of unverified origin"
        inputs="sunshine air_temperature" status="single source"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a + b s + c T</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
    </model>
    <model id="linear-s-rh" name="Linear in sunshine and humidity" class="org.heliotilt.models.daily.LinearSRh"
        reference="A regression form of unverified origin"
        inputs="sunshine humidity" status="single source"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a + b s + c RH</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
    </model>
    <model id="linear-t-rh" name="Linear in temperature and humidity" class="org.heliotilt.models.daily.LinearTRh"
        reference="A regression form of unverified origin"
        inputs="air_temperature humidity" status="single source"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a + b T + c RH</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
    </model>
    <model id="linear-dt-cloud" name="Linear in temperature range and cloud" class="org.heliotilt.models.daily.LinearDtCloud"
        reference="A regression form of unverified origin"
        inputs="min_temperature max_temperature cloud_cover" status="single source"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a + b dT + c C</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
    </model>
    <model id="linear-sqrt-dt-cloud" name="Linear in root of the range and cloud" class="org.heliotilt.models.daily.LinearSqrtDtCloud"
        reference="A regression form of unverified origin"
        inputs="min_temperature max_temperature cloud_cover" status="single source"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a + b sqrt(dT) + c C</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
    </model>
    <model id="linear-s-cloud" name="Linear in sunshine and cloud" class="org.heliotilt.models.daily.LinearSCloud"
        reference="A regression form of unverified origin"
        inputs="sunshine cloud_cover" status="single source"
        validRange="Days or monthly means like those it was fitted to">
      <equation>KT = a + b s + c C</equation>
      <caveat>It has no published coefficients, so it runs only fitted.</caveat>
    </model>
  </extension>
  <extension point="org.heliotilt.registry.dailyDiffuseModels">
    <model id="ruth-chant" name="Ruth-Chant" class="org.heliotilt.models.daily.RuthChant"
        reference="Ruth and Chant (1976)"
        inputs="ghi" status="repaired" traits="daily"
        validRange="Single days; KT up to 0.7">
      <equation>KT &lt;= 0.1: Kd = 0.98</equation>
      <equation>above: Kd = 0.910 + 1.154 KT - 4.936 KT^2 + 2.848 KT^3</equation>
      <caveat>One printing has 1.91 and -2.848. The limits 0.1 and 0.7 are the usual ones, and unverified.</caveat>
    </model>
    <model id="collares-pereira-rabl-daily" name="Collares-Pereira and Rabl, daily" class="org.heliotilt.models.daily.CollaresPereiraRablDaily"
        reference="Collares-Pereira and Rabl (1979)"
        inputs="ghi" status="repaired" traits="daily"
        validRange="Single days">
      <equation>KT &lt;= 0.17: Kd = 0.99</equation>
      <equation>KT &lt;= 0.75: Kd = 1.188 - 2.272 KT + 9.473 KT^2 - 21.856 KT^3 + 14.648 KT^4</equation>
      <equation>KT &lt; 0.8: Kd = 0.632 - 0.54 KT</equation>
      <equation>above: Kd = 0.2</equation>
      <caveat>21.865 is printed too, but only 21.856 meets the next branch.</caveat>
    </model>
    <model id="erbs-daily" name="Erbs, daily" class="org.heliotilt.models.daily.ErbsDaily"
        reference="Erbs, Klein and Duffie (1982)"
        inputs="ghi" status="repaired" traits="daily"
        validRange="Single days">
      <equation>ws &lt;= 81.4: Kd = 1 - 0.2727 KT + 2.4495 KT^2 - 11.9514 KT^3 + 9.3879 KT^4, and 0.143 from KT = 0.715</equation>
      <equation>ws &gt; 81.4: Kd = 1 + 0.2832 KT - 2.5557 KT^2 + 0.8448 KT^3, and 0.175 from KT = 0.722</equation>
      <caveat>One printing has KT^2 in the last term of the first curve.</caveat>
    </model>
    <model id="liu-jordan-monthly" name="Liu-Jordan, monthly" class="org.heliotilt.models.daily.LiuJordanMonthly"
        reference="Liu and Jordan (1960), as fitted by Klein (1977)"
        inputs="ghi" status="confirmed" traits="monthly"
        validRange="Monthly means; KT from 0.3 to 0.7">
      <equation>Kd = 1.390 - 4.027 KT + 5.531 KT^2 - 3.108 KT^3</equation>
    </model>
    <model id="page" name="Page" class="org.heliotilt.models.daily.Page"
        reference="Page (1961)"
        inputs="ghi" status="confirmed" traits="monthly"
        validRange="Monthly means; KT from 0.3 to 0.8">
      <equation>Kd = 1 - 1.13 KT</equation>
    </model>
    <model id="collares-pereira-rabl-monthly" name="Collares-Pereira and Rabl, monthly" class="org.heliotilt.models.daily.CollaresPereiraRablMonthly"
        reference="Collares-Pereira and Rabl (1979)"
        inputs="ghi" status="repaired" traits="monthly"
        validRange="Monthly means; KT from 0.3 to 0.8">
      <equation>Kd = 0.775 + 0.00606 (ws - 90) - (0.505 + 0.00455 (ws - 90)) cos(115 KT - 103)</equation>
      <caveat>One printing loses the 115.</caveat>
    </model>
    <model id="iqbal-monthly" name="Iqbal, monthly" class="org.heliotilt.models.daily.IqbalMonthly"
        reference="Iqbal (1979)"
        inputs="ghi" status="repaired" traits="monthly"
        validRange="Monthly means; KT from 0.3 to 0.8">
      <equation>Kd = 0.958 - 0.982 KT</equation>
      <caveat>One printing has 0.952. The programs that have 0.982 do not name their source.</caveat>
    </model>
    <model id="erbs-monthly" name="Erbs, monthly" class="org.heliotilt.models.daily.ErbsMonthly"
        reference="Erbs, Klein and Duffie (1982)"
        inputs="ghi" status="repaired" traits="monthly"
        validRange="Monthly means; KT from 0.3 to 0.8">
      <equation>ws &lt;= 81.4: Kd = 1.391 - 3.560 KT + 4.189 KT^2 - 2.137 KT^3</equation>
      <equation>ws &gt; 81.4: Kd = 1.311 - 3.022 KT + 3.427 KT^2 - 1.821 KT^3</equation>
      <caveat>One printing has 3.567 for 3.560.</caveat>
    </model>
    <model id="stanhill" name="Stanhill" class="org.heliotilt.models.daily.Stanhill"
        reference="Stanhill (1966)"
        inputs="ghi sunshine" status="single source" traits="monthly"
        validRange="Monthly means; KT from 0.3 to 0.8; s from 0.2 to 0.9">
      <equation>Kd = 0.964 - 0.786 s</equation>
    </model>
    <model id="iqbal-sunshine-1" name="Iqbal, sunshine 1" class="org.heliotilt.models.daily.IqbalSunshine1"
        reference="Iqbal (1979)"
        inputs="ghi sunshine" status="single source" traits="monthly"
        validRange="Monthly means; KT from 0.3 to 0.8; s from 0.2 to 0.9">
      <equation>Kd = 0.791 - 0.635 s</equation>
    </model>
    <model id="iqbal-sunshine-2" name="Iqbal, sunshine 2" class="org.heliotilt.models.daily.IqbalSunshine2"
        reference="Iqbal (1979)"
        inputs="ghi sunshine" status="repaired" traits="monthly"
        validRange="Monthly means; KT from 0.3 to 0.8; s from 0.2 to 0.9">
      <equation>Kd = (0.163 + 0.478 s - 0.655 s^2) / KT</equation>
      <caveat>The parabola is printed as Kd, but never exceeds 0.25. Heliotilt reads it as Hd / H0, on that evidence
        alone.</caveat>
    </model>
    <model id="gopinathan-soler-1" name="Gopinathan-Soler 1" class="org.heliotilt.models.daily.GopinathanSoler1"
        reference="Gopinathan and Soler (1995)"
        inputs="ghi sunshine" status="single source" traits="monthly"
        validRange="Monthly means; KT from 0.3 to 0.8; s from 0.2 to 0.9">
      <equation>Kd = 0.87813 - 0.3328 KT - 0.53039 s</equation>
    </model>
    <model id="gopinathan-soler-2" name="Gopinathan-Soler 2" class="org.heliotilt.models.daily.GopinathanSoler2"
        reference="Gopinathan and Soler (1995)"
        inputs="ghi sunshine" status="single source; doubtful" traits="monthly"
        validRange="Monthly means; KT from 0.3 to 0.8; s from 0.2 to 0.9">
      <equation>Kd = 1.01833 - 0.33029 KT - 0.5311 s - 0.14696 s^2</equation>
      <caveat>It lies about 0.1 above the same authors' other fits, so a term may be misprinted.</caveat>
    </model>
  </extension>
  <extension point="org.heliotilt.registry.hourlyRatioModels">
    <model id="ratio-liu-jordan" name="Liu-Jordan" class="org.heliotilt.models.daily.RatioLiuJordan"
        reference="Whillier (1956); Liu and Jordan (1960)"
        status="confirmed"
        validRange="Mean days of 8 to 16 hours">
      <equation>r = r0</equation>
      <equation>r0 = (pi / 24) (cos w - cos ws) / (sin ws - ws cos ws)</equation>
      <caveat>It follows the light above the atmosphere, and suits the diffuse part best.</caveat>
    </model>
    <model id="ratio-collares-pereira-rabl" name="Collares-Pereira and Rabl" class="org.heliotilt.models.daily.RatioCollaresPereiraRabl"
        reference="Collares-Pereira and Rabl (1979)"
        status="confirmed"
        validRange="Mean days of 8 to 16 hours">
      <equation>r = (a + b cos w) r0</equation>
      <equation>a = 0.409 + 0.5016 sin(ws - 60), b = 0.6609 - 0.4767 sin(ws - 60)</equation>
      <equation>r0 = (pi / 24) (cos w - cos ws) / (sin ws - ws cos ws)</equation>
    </model>
    <model id="ratio-gueymard" name="Gueymard" class="org.heliotilt.models.daily.RatioGueymard"
        reference="Gueymard (1986)"
        status="repaired"
        validRange="Mean days of 8 to 16 hours">
      <equation>r = (a + b cos w) r0 / f</equation>
      <equation>f: the day's integral of (a + b cos w) r0</equation>
      <equation>a = 0.409 + 0.5016 sin(ws - 60), b = 0.6609 - 0.4767 sin(ws - 60)</equation>
      <equation>r0 = (pi / 24) (cos w - cos ws) / (sin ws - ws cos ws)</equation>
      <caveat>Heliotilt derives f as that integral. One printing lacks two of its factors.</caveat>
    </model>
    <model id="ratio-newell" name="Newell" class="org.heliotilt.models.daily.RatioNewell"
        reference="Newell (1983)"
        status="single source"
        validRange="Mean days of 8 to 16 hours">
      <equation>r = (1.5 / N) (1 - 4 x^2 / N^2)</equation>
      <equation>x: hours from solar noon; N: the length of the day</equation>
    </model>
    <model id="ratio-jain" name="Jain" class="org.heliotilt.models.daily.RatioJain"
        reference="Jain (1984)"
        status="repaired"
        validRange="Mean days of 8 to 16 hours">
      <equation>r = exp(-x^2 / (2 sg^2)) / (sg sqrt(2 pi))</equation>
      <equation>sg = 0.461 + 0.192 N</equation>
      <equation>x: hours from solar noon; N: the length of the day</equation>
      <caveat>One printing leaves sg unsquared, and then does not add up to a day.</caveat>
    </model>
    <model id="ratio-baig" name="Baig" class="org.heliotilt.models.daily.RatioBaig"
        reference="Baig et al. (1991)"
        status="repaired"
        validRange="Mean days of 8 to 16 hours">
      <equation>r = (exp(-x^2 / (2 sg^2)) + cos(180 x / (N - 1))) / (2 sg sqrt(2 pi))</equation>
      <equation>sg = 0.26 + 0.21 N</equation>
      <equation>x: hours from solar noon; N: the length of the day</equation>
      <caveat>One printing leaves sg unsquared, and then does not add up to a day.</caveat>
      <caveat>Days shorter than 4 hours get Gueymard's ratio.</caveat>
    </model>
  </extension>
  <extension point="org.heliotilt.registry.dailyTiltModels">
    <model id="tilt-liu-jordan-klein" name="Liu-Jordan-Klein" class="org.heliotilt.models.daily.TiltLiuJordanKlein"
        reference="Liu and Jordan (1961); Klein (1977)"
        status="confirmed"
        validRange="Planes that face within 45 degrees of the equator">
      <equation>R = (1 - Kd) Rb + V</equation>
      <equation>Rb: the day's beam on the plane over that on the horizontal, both above the atmosphere</equation>
      <equation>V = Kd (1 + cos tilt) / 2 + albedo (1 - cos tilt) / 2</equation>
      <caveat>Rb ignores that the air dims a low sun, so east and west planes get too much.</caveat>
      <caveat>Heliotilt solves for the spans in which the plane is lit. The textbook's sign rules fail for planes that
        are lit twice, always or never.</caveat>
    </model>
    <model id="tilt-klein-theilacker" name="Klein-Theilacker" class="org.heliotilt.models.daily.TiltKleinTheilacker"
        reference="Klein and Theilacker (1981)"
        status="repaired"
        validRange="Made for monthly means; days of 8 to 16 hours">
      <equation>R = max(0, the integral of (a + b cos w - Kd) r0 rb while the plane is lit) + V</equation>
      <equation>a = 0.409 + 0.5016 sin(ws - 60), b = 0.6609 - 0.4767 sin(ws - 60)</equation>
      <equation>V = Kd (1 + cos tilt) / 2 + albedo (1 - cos tilt) / 2</equation>
      <caveat>A horizontal plane gets 0.992 to 1.007, not 1, unless the ratios are normalised.</caveat>
      <caveat>In polar day Liu-Jordan-Klein takes its place.</caveat>
      <caveat>Heliotilt solves for the spans in which the plane is lit. The textbook's sign rules fail for planes that
        are lit twice, always or never.</caveat>
      <parameter id="normalised" name="Normalise the hourly ratios" type="flag" default="false"/>
    </model>
  </extension>
</plugin>
