<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotilt.registry.clearSkyModels">
    <model id="hottel-liu-jordan" name="Hottel, Liu-Jordan" class="org.heliotilt.models.clearsky.HottelLiuJordan"
        reference="Hottel (1976); the diffuse part after Liu and Jordan (1960)"
        status="confirmed"
        validRange="Cloudless skies; elevations from 0 to 2500 m">
      <equation>tb = r0 a0 + r1 a1 exp(-rk k / cos z)</equation>
      <equation>DNI = E0 tb, DHI = E0 cos z (0.2710 - 0.2939 tb)</equation>
      <equation>a0, a1 and k are parabolas in the elevation</equation>
      <caveat>DNI stays above 0 down to the horizon.</caveat>
      <caveat>The climate factors r are known for a visibility of 23 km only, and are 1 at 5 km.</caveat>
      <parameter id="visibility" name="Visibility" type="choice" default="23km">
        <option value="23km"/>
        <option value="5km" caveat="No climate factors apply at this visibility."/>
      </parameter>
      <parameter id="climate" name="Climate" type="choice" default="none">
        <option value="none"/>
        <option value="tropical"/>
        <option value="mid-latitude-summer"/>
        <option value="subarctic-summer"/>
        <option value="mid-latitude-winter"/>
      </parameter>
    </model>
    <model id="ashrae" name="ASHRAE" class="org.heliotilt.models.clearsky.Ashrae"
        reference="ASHRAE Handbook of Fundamentals (1985)"
        status="repaired"
        validRange="Cloudless skies of the northern mid-latitudes">
      <equation>DNI = A exp(-B / cos z), DHI = C DNI</equation>
      <equation>A, B and C from a table of the months</equation>
      <caveat>The table follows the northern seasons. Results outside 23.45 to 66.55 degrees north are
        flagged.</caveat>
      <caveat>Some printings have values of A that are up to 0.12 % lower.</caveat>
    </model>
    <model id="threlkeld-jordan" name="Threlkeld-Jordan" class="org.heliotilt.models.clearsky.ThrelkeldJordan"
        reference="Threlkeld and Jordan (1958), in its sinusoidal form"
        status="confirmed"
        validRange="Cloudless skies of the northern mid-latitudes">
      <equation>DNI = A exp(-B / cos z), DHI = C DNI</equation>
      <equation>A = 1160 + 75 sin(360 (n - 275) / 365)</equation>
      <equation>B = 0.174 + 0.035 sin(360 (n - 100) / 365)</equation>
      <equation>C = 0.095 + 0.04 sin(360 (n - 100) / 365)</equation>
      <caveat>The waves follow the northern seasons. Results outside 23.45 to 66.55 degrees north are
        flagged.</caveat>
    </model>
    <model id="haurwitz" name="Haurwitz" class="org.heliotilt.models.clearsky.Haurwitz"
        reference="Haurwitz (1945)"
        status="repaired"
        validRange="Cloudless skies near sea level">
      <equation>GHI = 1098 cos z exp(-0.059 / cos z)</equation>
      <caveat>It gives GHI alone, and knows nothing of the air or the elevation.</caveat>
      <caveat>Many printings have 0.057. Heliotilt follows pvlib; the two differ by 0.2 % at a zenith angle of 30
        degrees.</caveat>
    </model>
    <model id="berger-duffie" name="Berger-Duffie" class="org.heliotilt.models.clearsky.BergerDuffie"
        reference="Berger and Duffie (1979), as given by Badescu (1998)"
        status="confirmed"
        validRange="Cloudless skies near sea level">
      <equation>GHI = 0.70 x 1350 cos z</equation>
      <caveat>It gives GHI alone, and knows nothing of the air or the elevation.</caveat>
      <caveat>Other programs put their own extraterrestrial irradiance in place of 1350.</caveat>
    </model>
    <model id="adnot" name="Adnot" class="org.heliotilt.models.clearsky.Adnot"
        reference="Adnot, Bourges, Campana and Gicquel (1979)"
        status="confirmed"
        validRange="Cloudless skies near sea level">
      <equation>GHI = 951.39 (cos z)^1.15</equation>
      <caveat>It gives GHI alone, and knows nothing of the air or the elevation.</caveat>
    </model>
    <model id="kasten-czeplak" name="Kasten-Czeplak" class="org.heliotilt.models.clearsky.KastenCzeplak"
        reference="Kasten and Czeplak (1980)"
        status="confirmed"
        validRange="Cloudless skies near sea level">
      <equation>GHI = 910 cos z - 30</equation>
      <caveat>It gives GHI alone, and knows nothing of the air or the elevation.</caveat>
    </model>
    <model id="robledo-soler" name="Robledo-Soler" class="org.heliotilt.models.clearsky.RobledoSoler"
        reference="Robledo and Soler (2000)"
        status="repaired"
        validRange="Cloudless skies near sea level">
      <equation>GHI = 1159.24 (cos z)^1.179 exp(-0.0019 (90 - z))</equation>
      <caveat>It gives GHI alone, and knows nothing of the air or the elevation.</caveat>
      <caveat>One printing subtracts the exponential and has 0.00149. It is a factor, and z is in degrees.</caveat>
    </model>
    <model id="esra" name="ESRA" class="org.heliotilt.models.clearsky.Esra"
        reference="Rigollier, Bauer and Wald (2000)"
        inputs="linke_turbidity" status="confirmed"
        validRange="Cloudless skies; Linke turbidity from about 2 to 7">
      <equation>DNI = E0 exp(-0.8662 TL m dR(m))</equation>
      <equation>DHI = E0 Trd(TL) (A0 + A1 cos z + A2 cos(z)^2)</equation>
      <caveat>The floor on A0 Trd is 0.002. Programs that follow Hofierka and Suri use 0.0022.</caveat>
    </model>
    <model id="ineichen-perez" name="Ineichen-Perez" class="org.heliotilt.models.clearsky.IneichenPerez"
        reference="Ineichen and Perez (2002)"
        inputs="linke_turbidity" status="confirmed"
        validRange="Cloudless skies; Linke turbidity from about 2 to 7">
      <equation>GHI = c1 E0 cos z exp(-c2 m (f1 + f2 (TL - 1)))</equation>
      <equation>DNI = min((0.664 + 0.163 / f1) E0 exp(-0.09 m (TL - 1)), GHI (1 - (0.1 - 0.2 exp(-TL)) / (0.1 + 0.882 / f1)) / cos z)</equation>
      <equation>f1 = exp(-h / 8000), f2 = exp(-h / 1250), c1 = 0.868 + 5.09e-5 h, c2 = 0.0387 + 3.92e-5 h</equation>
      <caveat>The factor exp(0.01 m^1.8) on GHI grows without bound near the horizon, so it is off unless
        chosen.</caveat>
      <parameter id="enhancement" name="Raise GHI at low sun" type="flag" default="false"/>
    </model>
    <model id="bird-hulstrom" name="Bird-Hulstrom" class="org.heliotilt.models.clearsky.BirdHulstrom"
        reference="Bird and Hulstrom (1981)"
        inputs="aod precipitable_water" status="confirmed"
        validRange="Cloudless skies">
      <equation>DNI = 0.9662 E0 Tr To Tg Tw Ta</equation>
      <equation>Gs = 0.79 E0 cos z To Tg Tw Taa (0.5 (1 - Tr) + Ba (1 - Ta / Taa)) / (1 - m + m^1.02)</equation>
      <equation>GHI = (DNI cos z + Gs) / (1 - albedo rs)</equation>
      <caveat>The aerosol depth at 380 nm follows from that at 500 nm by Angstrom's law.</caveat>
      <parameter id="ozone" name="Ozone" type="number" default="0.3" min="0" max="1" unit="atm-cm"/>
      <parameter id="albedo" name="Albedo of the region" type="number" default="0.2" min="0" max="1"/>
      <parameter id="forward-scatter" name="Share of light scattered forward" type="number" default="0.85" min="0.5" max="1"/>
    </model>
    <model id="simplified-solis" name="Simplified Solis" class="org.heliotilt.models.clearsky.SimplifiedSolis"
        reference="Ineichen (2008)"
        inputs="aod precipitable_water" status="confirmed"
        validRange="Aerosol depth at 700 nm up to 0.45; water from 0.2 to 10 cm; pressure from 410 to 1013 hPa">
      <equation>DNI = Ge exp(-tb / cos(z)^b)</equation>
      <equation>GHI = Ge cos z exp(-tg / cos(z)^g)</equation>
      <equation>DHI = Ge exp(-td / cos(z)^d)</equation>
      <caveat>The three components are separate fits, and add up only to within about 1 %.</caveat>
      <caveat>The aerosol depth at 700 nm follows from that at 500 nm by Angstrom's law.</caveat>
    </model>
    <model id="rest2" name="REST2" class="org.heliotilt.models.clearsky.Rest2"
        reference="Gueymard (2008)"
        inputs="aod precipitable_water" status="single source"
        validRange="Pressure from 300 to 1100 hPa; water up to 10 cm; Angstrom exponent from 0 to 2.5; aerosol depth at 1000 nm up to 1.1">
      <equation>In each of two bands: Nb = f E0 TR Tg To Tn Tw exp(-ma tau), with f = 0.46512 and 0.51951</equation>
      <equation>DNI = sum of Nb; GHI = sum of (Nb cos z + P) / (1 - albedo s)</equation>
      <equation>P: the light that air and aerosol scatter on the first pass; s: the sky's albedo</equation>
      <caveat>Single source: version 5 as one R program and its translation have it; the paper was not consulted.</caveat>
      <caveat>The aerosol depth at 1000 nm follows from that at 500 nm by Angstrom's law, with one exponent for both bands.</caveat>
      <caveat>At low sun in coarse dust a band's effective wavelength can fall below 0. The result is then missing.</caveat>
      <caveat>The source's solar constant is 1366.1 W/m2. The study's is used.</caveat>
      <parameter id="ozone" name="Ozone" type="number" default="0.3" min="0" max="0.6" unit="atm-cm"/>
      <parameter id="nitrogen-dioxide" name="Nitrogen dioxide" type="number" default="0.0002" min="0" max="0.03" unit="atm-cm"/>
      <parameter id="albedo" name="Albedo of the region" type="number" default="0.2" min="0" max="1"/>
    </model>
  </extension>
</plugin>
