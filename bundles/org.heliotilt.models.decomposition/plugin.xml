<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotilt.registry.decompositionModels">
    <model id="orgill-hollands" name="Orgill-Hollands" class="org.heliotilt.models.decomposition.OrgillHollands"
        reference="Orgill and Hollands (1977)"
        inputs="ghi" status="confirmed" groups="piecewise"
        validRange="Hourly data">
      <equation>kt &lt;= 0.35: kd = 1 - 0.249 kt</equation>
      <equation>kt &lt;= 0.75: kd = 1.557 - 1.84 kt</equation>
      <equation>above: kd = 0.177</equation>
      <caveat>Some programs have 1.577, which opens a gap between the branches.</caveat>
    </model>
    <model id="erbs" name="Erbs" class="org.heliotilt.models.decomposition.Erbs"
        reference="Erbs, Klein and Duffie (1982)"
        inputs="ghi" status="repaired" groups="piecewise"
        validRange="Hourly data">
      <equation>kt &lt;= 0.22: kd = 1 - 0.09 kt</equation>
      <equation>kt &lt;= 0.80: kd = 0.9511 - 0.1604 kt + 4.388 kt^2 - 16.638 kt^3 + 12.336 kt^4</equation>
      <equation>above: kd = 0.165</equation>
      <caveat>One printing has 0.9 for 0.09 in the first branch.</caveat>
    </model>
    <model id="erbs-driesse" name="Erbs-Driesse" class="org.heliotilt.models.decomposition.ErbsDriesse"
        reference="Driesse, Jensen and Perez (2024)"
        inputs="ghi" status="confirmed" groups="piecewise"
        validRange="Hourly data">
      <equation>kt &lt;= 0.216: kd = 1 - 0.09 kt</equation>
      <equation>kt &lt;= 0.792: kd = 0.946296633571001 - 0.11390583806313881 kt + 4.246926715218317 kt^2 - 16.470508424697307 kt^3 + 12.26911439571261 kt^4</equation>
      <equation>above: kd = 0.165</equation>
      <caveat>It is the Erbs curve with its joints made smooth, so that it can be inverted.</caveat>
    </model>
    <model id="hawlader" name="Hawlader" class="org.heliotilt.models.decomposition.Hawlader"
        reference="Hawlader (1984)"
        inputs="ghi" status="single source" groups="piecewise"
        validRange="Hourly data">
      <equation>kt &lt;= 0.225: kd = 0.915</equation>
      <equation>kt &lt;= 0.775: kd = 1.135 - 0.9422 kt - 0.3878 kt^2</equation>
      <equation>above: kd = 0.215</equation>
      <caveat>The curve jumps from 0.172 up to 0.215 at its upper joint, which makes the last constant
        doubtful.</caveat>
    </model>
    <model id="reindl-1" name="Reindl 1" class="org.heliotilt.models.decomposition.Reindl1"
        reference="Reindl, Beckman and Duffie (1990)"
        inputs="ghi" status="confirmed" groups="piecewise"
        validRange="Hourly data">
      <equation>kt &lt;= 0.30: kd = 1.020 - 0.248 kt</equation>
      <equation>kt &lt;= 0.78: kd = 1.45 - 1.67 kt</equation>
      <equation>above: kd = 0.147</equation>
    </model>
    <model id="chandrasekaran-kumar" name="Chandrasekaran-Kumar" class="org.heliotilt.models.decomposition.ChandrasekaranKumar"
        reference="Chandrasekaran and Kumar (1994)"
        inputs="ghi" status="single source" groups="piecewise"
        validRange="Hourly data">
      <equation>kt &lt;= 0.24: kd = 1.0086 - 0.178 kt</equation>
      <equation>kt &lt;= 0.80: kd = 0.9686 + 0.1325 kt + 1.4183 kt^2 - 10.1862 kt^3 + 8.3733 kt^4</equation>
      <equation>above: kd = 0.197</equation>
    </model>
    <model id="lam-li" name="Lam-Li" class="org.heliotilt.models.decomposition.LamLi"
        reference="Lam and Li (1996)"
        inputs="ghi" status="repaired" groups="piecewise"
        validRange="Hourly data">
      <equation>kt &lt;= 0.15: kd = 0.977</equation>
      <equation>kt &lt;= 0.70: kd = 1.237 - 1.361 kt</equation>
      <equation>above: kd = 0.273</equation>
      <caveat>One printing ends the first branch at 0.1, which leaves a gap.</caveat>
      <caveat>The line is above 1 up to kt = 0.174, and is cut off there.</caveat>
    </model>
    <model id="miguel" name="de Miguel" class="org.heliotilt.models.decomposition.Miguel"
        reference="de Miguel et al. (2001)"
        inputs="ghi" status="repaired" groups="piecewise"
        validRange="Hourly data">
      <equation>kt &lt;= 0.21: kd = 0.995 - 0.081 kt</equation>
      <equation>kt &lt;= 0.76: kd = 0.724 + 2.738 kt - 8.32 kt^2 + 4.967 kt^3</equation>
      <equation>above: kd = 0.180</equation>
      <caveat>One printing has 1.4926 for 4.967. Only 4.967 joins the branches.</caveat>
    </model>
    <model id="karatasou" name="Karatasou" class="org.heliotilt.models.decomposition.Karatasou"
        reference="Karatasou et al. (2003)"
        inputs="ghi" status="confirmed" groups="piecewise"
        validRange="Hourly data">
      <equation>kt &lt;= 0.78: kd = 0.9995 - 0.05 kt - 2.4156 kt^2 + 1.4926 kt^3</equation>
      <equation>above: kd = 0.20</equation>
    </model>
    <model id="soares" name="Soares" class="org.heliotilt.models.decomposition.Soares"
        reference="Soares et al. (2004)"
        inputs="ghi" status="single source" groups="piecewise"
        validRange="Hourly data">
      <equation>kt &lt;= 0.17: kd = 1</equation>
      <equation>kt &lt;= 0.75: kd = 0.90 + 1.1 kt - 4.5 kt^2 + 0.01 kt^3 + 3.14 kt^4</equation>
      <equation>above: kd = 0.17</equation>
      <caveat>The curve drops by 0.04 and by 0.02 at its joints.</caveat>
    </model>
    <model id="zhou" name="Zhou" class="org.heliotilt.models.decomposition.Zhou"
        reference="Zhou et al. (2004)"
        inputs="ghi" status="repaired" groups="piecewise"
        validRange="Hourly data">
      <equation>kt &lt;= 0.20: kd = 0.987</equation>
      <equation>kt &lt;= 0.75: kd = 1.292 - 1.447 kt</equation>
      <equation>above: kd = 0.209</equation>
      <caveat>The printed branches overlap. Heliotilt joins them at 0.20, near where they meet; no second source
        confirms that.</caveat>
      <caveat>It may have been fitted to daily data.</caveat>
    </model>
    <model id="jacovides" name="Jacovides" class="org.heliotilt.models.decomposition.Jacovides"
        reference="Jacovides et al. (2006)"
        inputs="ghi" status="repaired" groups="piecewise"
        validRange="Hourly data">
      <equation>kt &lt;= 0.10: kd = 0.987</equation>
      <equation>kt &lt;= 0.80: kd = 0.94 + 0.937 kt - 5.01 kt^2 + 3.32 kt^3</equation>
      <equation>above: kd = 0.177</equation>
      <caveat>One printing has 0.209 for the last branch, although the cubic ends at 0.183. The usual 0.177 is
        unverified.</caveat>
    </model>
    <model id="liu-jordan-hourly" name="Liu-Jordan, hourly" class="org.heliotilt.models.decomposition.LiuJordanHourly"
        reference="Liu and Jordan (1960)"
        inputs="ghi" status="confirmed"
        validRange="Cloudless hours">
      <equation>kd = min(1, 0.384 / kt - 0.416)</equation>
      <caveat>Under cloud it gives far too little diffuse light.</caveat>
      <caveat>The form 0.384 - 0.416 kt, often printed, mistakes a share of the extraterrestrial irradiance for a
        share of GHI.</caveat>
    </model>
    <model id="bugler" name="Bugler" class="org.heliotilt.models.decomposition.BuglerDecomposition"
        reference="Bugler (1977)"
        inputs="ghi clear_sky" status="repaired"
        validRange="Hourly data">
      <equation>x = GHI / clear-sky GHI</equation>
      <equation>x &lt;= 0.4: kd = 0.94</equation>
      <equation>x &lt;= 1: kd = (1.29 - 1.19 x) / (1 - 0.334 x)</equation>
      <equation>above: kd = 0.15</equation>
      <caveat>One printing has kt for x, which leaves a cloudless hour half diffuse. The repair rests on such numbers
        alone.</caveat>
    </model>
    <model id="reindl-2" name="Reindl 2" class="org.heliotilt.models.decomposition.Reindl2"
        reference="Reindl, Beckman and Duffie (1990)"
        inputs="ghi" status="confirmed"
        validRange="Hourly data">
      <equation>kt &lt;= 0.3: kd = 1.020 - 0.254 kt + 0.0123 cos z</equation>
      <equation>kt &lt; 0.78: kd = 1.400 - 1.749 kt + 0.177 cos z, from 0.1 to 0.97</equation>
      <equation>above: kd = 0.486 kt - 0.182 cos z, at least 0.1</equation>
      <caveat>It jumps at kt = 0.78, and rises with kt from there.</caveat>
    </model>
    <model id="reindl-3" name="Reindl 3" class="org.heliotilt.models.decomposition.Reindl3"
        reference="Reindl, Beckman and Duffie (1990)"
        inputs="ghi air_temperature humidity" status="repaired"
        validRange="Hourly data">
      <equation>kt &lt;= 0.3: kd = 1.000 - 0.232 kt + 0.0239 cos z - 0.000682 T + 0.0195 RH</equation>
      <equation>kt &lt; 0.78: kd = 1.329 - 1.716 kt + 0.267 cos z - 0.00357 T + 0.106 RH, from 0.1 to 0.97</equation>
      <equation>above: kd = 0.426 kt - 0.256 cos z + 0.00349 T + 0.0734 RH, at least 0.1</equation>
      <caveat>It jumps at kt = 0.78, and rises with kt from there.</caveat>
      <caveat>RH is a fraction. One printing reverses two signs in the last branch.</caveat>
    </model>
    <model id="boland-2001" name="Boland 2001" class="org.heliotilt.models.decomposition.Boland2001"
        reference="Boland, Scott and Luther (2001)"
        inputs="ghi" status="confirmed"
        validRange="Hourly and 15-minute data">
      <equation>kd = 1 / (1 + exp(a (kt - b)))</equation>
      <equation>hourly: a = 7.997, b = 0.586; 15 minutes: a = 8.645, b = 0.613</equation>
      <caveat>Records shorter than 30 minutes get the 15-minute constants.</caveat>
    </model>
    <model id="boland-2001-time" name="Boland 2001 with time" class="org.heliotilt.models.decomposition.Boland2001Time"
        reference="Boland, Scott and Luther (2001), at second hand"
        inputs="ghi" status="single source; unresolved" traits="opt-in"
        validRange="Experimental">
      <equation>kd = -0.039 + 1.039 / (1 + exp(-8.769 + 7.325 kt + 0.377 t))</equation>
      <caveat>The source calls t the hour angle, which gives nonsense. Heliotilt takes solar time in hours. That is
        unverified, and mornings and afternoons come out far apart.</caveat>
    </model>
    <model id="boland-2008" name="Boland 2008" class="org.heliotilt.models.decomposition.Boland2008"
        reference="Boland et al. (2008)"
        inputs="ghi" status="confirmed"
        validRange="Hourly data">
      <equation>kd = 1 / (1 + exp(a + b kt))</equation>
      <caveat>Set a and b to carry a local logistic fit to another station.</caveat>
      <parameter id="a" name="a" type="number" default="-5.0033" min="-100" max="100"/>
      <parameter id="b" name="b" type="number" default="8.6025" min="-200" max="200"/>
    </model>
    <model id="ridley-brl" name="BRL" class="org.heliotilt.models.decomposition.RidleyBrl"
        reference="Ridley, Boland and Lauret (2010)"
        inputs="ghi daily_clearness" status="repaired"
        validRange="Hourly data">
      <equation>kd = 1 / (1 + exp(-5.38 + 6.63 kt + 0.006 t - 0.007 alt + 1.75 KT + 1.31 psi))</equation>
      <equation>t: solar time in hours; KT: the day's clearness index; psi: the mean kt of the records before and after</equation>
      <caveat>One printing has +5.38, and the hour angle for t.</caveat>
      <caveat>With shorter steps psi comes from the neighbouring records, not the neighbouring hours.</caveat>
    </model>
    <model id="skartveit-olseth" name="Skartveit-Olseth" class="org.heliotilt.models.decomposition.SkartveitOlsethDecomposition"
        reference="Skartveit and Olseth (1987)"
        inputs="ghi" status="repaired"
        validRange="Hourly data">
      <equation>k1 = 0.87 - 0.56 exp(-0.06 alt), d1 = 0.15 + 0.43 exp(-0.06 alt), k2 = 1.09 k1</equation>
      <equation>K = 0.5 (1 + sin(180 ((kt - 0.2) / (k1 - 0.2) - 0.5)))</equation>
      <equation>F(kt) = 1 - (1 - d1) (0.27 sqrt(K) + 0.73 K^2)</equation>
      <equation>kd = 1 up to kt = 0.2, F(kt) up to k2, then 1 - k2 (1 - F(k2)) / kt</equation>
      <caveat>kd rises again at high kt, where bright clouds add light.</caveat>
      <caveat>One printing applies the factor 1.09 twice.</caveat>
    </model>
    <model id="disc" name="DISC" class="org.heliotilt.models.decomposition.Disc"
        reference="Maxwell (1987)"
        inputs="ghi" status="repaired"
        validRange="Hourly data">
      <equation>DNI = E0 (Knc - a - b exp(c m))</equation>
      <equation>Knc = 0.866 - 0.122 m + 0.0121 m^2 - 0.000653 m^3 + 0.000014 m^4</equation>
      <equation>a, b and c are polynomials in kt; m is at most 12</equation>
      <caveat>It keeps its own solar constant of 1370 W/m2, as in pvlib.</caveat>
      <caveat>One printing has 0.923 for 0.932.</caveat>
    </model>
    <model id="dirint" name="DIRINT" class="org.heliotilt.models.decomposition.Dirint"
        reference="Perez et al. (1992)"
        inputs="ghi" status="confirmed"
        validRange="Hourly data">
      <equation>DNI = DNI of DISC x C(kt', z, dkt', W)</equation>
      <equation>kt' = kt / (1.031 exp(-1.4 / (0.9 + 9.4 / m)) + 0.1)</equation>
      <equation>dkt': the mean change of kt' to the neighbouring records; W = exp(0.07 dew point - 0.075)</equation>
      <caveat>C comes from a table of 1260 bins, so the result moves in steps.</caveat>
      <caveat>The table has entries for an unknown dew point and for a record without neighbours.</caveat>
    </model>
    <model id="louche" name="Louche" class="org.heliotilt.models.decomposition.Louche"
        reference="Louche et al. (1991)"
        inputs="ghi" status="repaired"
        validRange="Hourly data; kt up to 0.9">
      <equation>DNI = E0 (0.002 - 0.059 kt + 0.994 kt^2 - 5.205 kt^3 + 15.307 kt^4 - 10.627 kt^5)</equation>
      <caveat>kd is lowest at kt = 0.815, and climbs steeply beyond 0.9.</caveat>
      <caveat>One printing has 10.676 for 10.627, and reads the polynomial as a share of GHI.</caveat>
    </model>
    <model id="vignola-mcdaniels" name="Vignola-McDaniels" class="org.heliotilt.models.decomposition.VignolaMcdaniels"
        reference="Vignola and McDaniels (1986)"
        inputs="ghi" status="repaired"
        validRange="Made for days; kt up to 0.8">
      <equation>kt &lt;= 0.175: kb = 0.125 kt^2</equation>
      <equation>above: kb = 0.013 - 0.175 kt + 0.52 kt^2 + 1.03 kt^3 + (0.038 kt - 0.13 kt^2) sin(360 (n - 20) / 365)</equation>
      <equation>kd = 1 - kb / kt</equation>
      <caveat>On hours or minutes it is an extrapolation.</caveat>
      <caveat>The clearness index stops at 0.8.</caveat>
      <caveat>One printing swaps the branches, and has 1.08 for 1.03.</caveat>
    </model>
    <model id="engerer2" name="Engerer2" class="org.heliotilt.models.decomposition.Engerer2"
        reference="Engerer (2015), refitted by Bright and Engerer (2019)"
        inputs="ghi clear_sky" status="confirmed"
        validRange="Steps from 1 to 60 minutes">
      <equation>kd = C + (1 - C) / (1 + exp(b0 + b1 kt + b2 t + b3 z + b4 (ktc - kt))) + b5 max(0, 1 - Gc / GHI)</equation>
      <equation>Gc, ktc: GHI and kt under a clear sky; t: solar time in hours</equation>
      <caveat>The constants of 2019 belong to the Threlkeld-Jordan clear sky. The set for the nearest step is
        used.</caveat>
      <parameter id="set" name="Constants" type="choice" default="2019">
        <option value="2019"/>
        <option value="2015" caveat="The constants of 2015 were fitted to 1-minute data."/>
      </parameter>
    </model>
    <model id="yang4" name="Yang4" class="org.heliotilt.models.decomposition.Yang4"
        reference="Yang (2021)"
        inputs="ghi clear_sky" status="confirmed"
        validRange="1-minute data">
      <equation>kd = 0.0361 + 0.9639 / (1 + exp(y)) + 1.4414 max(0, 1 - Gc / GHI)</equation>
      <equation>y = -0.5744 + 4.3184 kt - 0.0011 t + 0.0004 z - 4.7952 (ktc - kt) - 2.8396 kdh</equation>
      <equation>Gc, ktc: GHI and kt under a clear sky; t: solar time in hours; kdh: engerer2 on the means of the hour</equation>
      <caveat>kdh is that of the clock hour in UTC with Engerer2's 60-minute constants, as in the author's program. Another
        program takes a moving hour and the 1-minute constants.</caveat>
      <caveat>Two programs agree on the coefficients; the paper was not consulted.</caveat>
    </model>
    <model id="starke-2021" name="Starke 2021" class="org.heliotilt.models.decomposition.Starke2021"
        reference="Starke et al. (2021)"
        inputs="ghi clear_sky daily_clearness" status="confirmed"
        validRange="1-minute data">
      <equation>kd = 1 / (1 + exp(b0 + b1 kt + b2 t + b3 alt + b4 KT + b5 psi + b6 Gc + b7 Kh))</equation>
      <equation>KT, Kh: the clearness of the day and the hour; psi: the mean kt of the records before and after; Gc: clear-sky GHI</equation>
      <equation>b0 to b7 go by the climate, and differ where GHI >= 1.05 Gc and kt > 0.75</equation>
      <caveat>The climate is C, temperate, unless it is set: A is tropical, B dry, D continental and E polar.</caveat>
      <caveat>In climates D and E the terms b3 and b6 are large and nearly cancel, so the result depends strongly on the
        clear-sky model.</caveat>
      <caveat>Two programs agree on the coefficients; the paper was not consulted.</caveat>
      <parameter id="climate" name="Koeppen climate" type="choice" default="C"
          assumes="a temperate climate. Set the site's Koeppen letter: A tropical, B dry, C temperate, D continental or E polar.">
        <option value="A"/>
        <option value="B"/>
        <option value="C"/>
        <option value="D"/>
        <option value="E"/>
      </parameter>
    </model>
    <model id="paulescu-blaga" name="Paulescu-Blaga" class="org.heliotilt.models.decomposition.PaulescuBlaga"
        reference="Paulescu and Blaga (2019)"
        inputs="ghi daily_clearness" status="confirmed"
        validRange="1-minute data">
      <equation>kd = 1.0119 - 0.0316 kt - 0.0294 KT - 1.6567 max(0, kt - 0.367) + 1.8982 max(0, kt - 0.734) - 0.8548 max(0, KT - 0.462)</equation>
      <equation>KT: the day's clearness index</equation>
      <caveat>Two programs agree on the coefficients; the paper was not consulted.</caveat>
    </model>
    <model id="abreu" name="Abreu" class="org.heliotilt.models.decomposition.Abreu"
        reference="Abreu, Canhoto and Costa (2019)"
        inputs="ghi" status="confirmed"
        validRange="1-minute data">
      <equation>kd = (1 + (1 + B (kt - 0.5) + A (kt - 0.5)^2)^-n)^(-1 / n), with A, B and n by the climate</equation>
      <caveat>The climate is C, temperate, unless it is set: A is tropical, B dry, D continental and E polar.</caveat>
      <caveat>Two programs agree on the coefficients, but for climate D; the paper was not consulted.</caveat>
      <parameter id="climate" name="Koeppen climate" type="choice" default="C"
          assumes="a temperate climate. Set the site's Koeppen letter: A tropical, B dry, C temperate, D continental or E polar.">
        <option value="A"/>
        <option value="B"/>
        <option value="C"/>
        <option value="D" caveat="abreu has no constants for climate D and takes those of C. Another program takes those of E."/>
        <option value="E"/>
      </parameter>
    </model>
  </extension>
  <extension point="org.heliotilt.registry.dailyDiffuseModels">
    <model id="vignola-mcdaniels" name="Vignola-McDaniels" class="org.heliotilt.models.decomposition.VignolaMcdaniels"
        reference="Vignola and McDaniels (1986)"
        inputs="ghi" status="repaired" traits="daily"
        validRange="Single days; kt up to 0.8">
      <equation>kt &lt;= 0.175: kb = 0.125 kt^2</equation>
      <equation>above: kb = 0.013 - 0.175 kt + 0.52 kt^2 + 1.03 kt^3 + (0.038 kt - 0.13 kt^2) sin(360 (n - 20) / 365)</equation>
      <equation>kd = 1 - kb / kt</equation>
      <caveat>The clearness index stops at 0.8.</caveat>
      <caveat>One printing swaps the branches, and has 1.08 for 1.03.</caveat>
    </model>
  </extension>
</plugin>
