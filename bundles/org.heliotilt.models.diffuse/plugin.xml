<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotilt.registry.diffuseModels">
    <model id="liu-jordan" name="Liu-Jordan" class="org.heliotilt.models.diffuse.LiuJordan"
        reference="Liu and Jordan (1961)"
        inputs="dhi" status="confirmed" groups="classic"
        validRange="All skies">
      <equation>Rd = (1 + cos b) / 2</equation>
      <caveat>The sky is equally bright everywhere, so under clear skies planes that face the sun get too little and
        shaded planes too much.</caveat>
    </model>
    <model id="koronakis" name="Koronakis" class="org.heliotilt.models.diffuse.Koronakis"
        reference="Koronakis (1986)"
        inputs="dhi" status="confirmed" groups="classic" maxTilt="90"
        validRange="All skies; tilts up to 90 degrees">
      <equation>Rd = (2 + cos b) / 3</equation>
      <caveat>It ignores the sun's position.</caveat>
      <caveat>It does not fall to 0 on a plane that faces the ground.</caveat>
    </model>
    <model id="tian" name="Tian" class="org.heliotilt.models.diffuse.Tian"
        reference="Tian et al. (2001)"
        inputs="dhi" status="confirmed" groups="classic"
        validRange="All skies">
      <equation>Rd = 1 - b / pi</equation>
      <caveat>It ignores the sun's position.</caveat>
    </model>
    <model id="badescu" name="Badescu" class="org.heliotilt.models.diffuse.Badescu"
        reference="Badescu (2002)"
        inputs="dhi" status="confirmed" groups="classic" maxTilt="90"
        validRange="All skies; tilts up to 90 degrees">
      <equation>Rd = (3 + cos 2b) / 4</equation>
      <caveat>It ignores the sun's position.</caveat>
      <caveat>It does not fall to 0 on a plane that faces the ground.</caveat>
    </model>
    <model id="temps-coulson" name="Temps-Coulson" class="org.heliotilt.models.diffuse.TempsCoulson"
        reference="Temps and Coulson (1977)"
        inputs="dhi" status="confirmed" groups="classic"
        validRange="Cloudless skies">
      <equation>Rd = V (1 + sin(b/2)^3) (1 + c^2 sin(z)^3)</equation>
      <equation>V = (1 + cos b) / 2, c = max(0, cos inc)</equation>
      <caveat>It brightens the horizon and the sun's surroundings under cloud too.</caveat>
      <caveat>A flat plane gets up to 19 % more than DHI. That belongs to the published model.</caveat>
      <caveat>The product has no published split. Heliotilt books V as isotropic, the term in sin(b/2) as horizon and
        the rest as circumsolar.</caveat>
    </model>
    <model id="klucher" name="Klucher" class="org.heliotilt.models.diffuse.Klucher"
        reference="Klucher (1979)"
        inputs="ghi dhi" status="confirmed" groups="classic"
        validRange="All skies">
      <equation>Rd = V (1 + F sin(b/2)^3) (1 + F c^2 sin(z)^3)</equation>
      <equation>F = 1 - min(1, DHI / GHI)^2</equation>
      <equation>V = (1 + cos b) / 2, c = max(0, cos inc)</equation>
      <caveat>A flat plane gets up to 19 % more than DHI. That belongs to the published model.</caveat>
      <caveat>The diffuse fraction stops at 1. pvlib has no such limit, so the two differ where DHI exceeds GHI.</caveat>
      <caveat>The product has no published split. Heliotilt books V as isotropic, the term in sin(b/2) as horizon and
        the rest as circumsolar.</caveat>
    </model>
    <model id="bugler" name="Bugler" class="org.heliotilt.models.diffuse.Bugler"
        reference="Bugler (1977), as corrected by Hay and McKay (1985) and Hay et al. (1986)"
        inputs="dhi dni" status="repaired" groups="classic"
        validRange="All skies">
      <equation>Dt = max(0, DHI - 0.05 DNI cos z) V + 0.05 DNI max(0, cos inc)</equation>
      <equation>V = (1 + cos b) / 2</equation>
      <caveat>Hay and McKay's print divides by cos z where it should multiply, and the Hambanthota thesis inherits the
        fault. This is the form without it (Yang 2016, appendix B).</caveat>
      <caveat>The floor on the isotropic part is Heliotilt's. Where it acts, a flat plane gets more than DHI.</caveat>
      <caveat>The R package SolMod has a surplus cos inc in the circumsolar term and gives other values.</caveat>
    </model>
    <model id="bugler-original" name="Bugler, original" class="org.heliotilt.models.diffuse.BuglerOriginal"
        reference="Bugler (1977)"
        inputs="dhi dni" status="single source"
        validRange="All skies">
      <equation>Dt = DHI V + 0.05 DNI max(0, cos inc)</equation>
      <equation>V = (1 + cos b) / 2</equation>
      <caveat>Single source: Yang (2016).</caveat>
      <caveat>It counts the circumsolar light twice: a flat plane gets DHI plus 5 % of the beam.</caveat>
    </model>
    <model id="hay-davies" name="Hay-Davies" class="org.heliotilt.models.diffuse.HayDavies"
        reference="Hay (1979); Hay and Davies (1980)"
        inputs="dhi dni" status="confirmed" groups="classic"
        validRange="All skies">
      <equation>Rd = (1 - A) V + A rb</equation>
      <equation>A = min(1, DNI / E0), V = (1 + cos b) / 2</equation>
      <equation>rb = max(0, cos inc) / max(cos z, cos 89 deg)</equation>
      <caveat>It has no horizon brightening.</caveat>
    </model>
    <model id="willmott" name="Willmott" class="org.heliotilt.models.diffuse.Willmott"
        reference="Willmott (1982)"
        inputs="dhi dni" status="repaired" groups="classic" maxTilt="90"
        validRange="All skies; tilts up to 90 degrees">
      <equation>Rd = (1 - Aw) C + Aw rb</equation>
      <equation>C = 1.0115 - 0.20293 b - 0.080823 b^2, held within 0.5 to 1, with b in radians</equation>
      <equation>Aw = min(1, DNI / 1367)</equation>
      <equation>rb = max(0, cos inc) / max(cos z, cos 89 deg)</equation>
      <caveat>The Hambanthota thesis prints it without the limits on C and with E0 for the solar constant. The bias of
        32 % reported there does not come from this formula.</caveat>
      <caveat>It does not fall to 0 on a plane that faces the ground.</caveat>
    </model>
    <model id="skartveit-olseth" name="Skartveit-Olseth" class="org.heliotilt.models.diffuse.SkartveitOlseth"
        reference="Skartveit and Olseth (1986)"
        inputs="dhi dni" status="confirmed" groups="classic"
        validRange="All skies">
      <equation>Rd = (1 - A - Z) V + Z max(0, cos b) + A rb</equation>
      <equation>Z = max(0, 0.3 - 2 A)</equation>
      <equation>A = min(1, DNI / E0), V = (1 + cos b) / 2</equation>
      <equation>rb = max(0, cos inc) / max(cos z, cos 89 deg)</equation>
      <caveat>Z is light from the zenith of an overcast sky. Booking it as isotropic, and its floor beyond a tilt of
        90 degrees, are Heliotilt's rules.</caveat>
    </model>
    <model id="reindl" name="Reindl (HDKR)" class="org.heliotilt.models.diffuse.Reindl"
        reference="Reindl, Beckman and Duffie (1990)"
        inputs="ghi dni dhi" status="confirmed" groups="classic"
        validRange="All skies">
      <equation>Rd = (1 - A) V (1 + f sin(b/2)^3) + A rb</equation>
      <equation>f = sqrt(min(1, DNI cos z / GHI))</equation>
      <equation>A = min(1, DNI / E0), V = (1 + cos b) / 2</equation>
      <equation>rb = max(0, cos inc) / max(cos z, cos 89 deg)</equation>
      <caveat>Its horizon term is never negative, so it cannot darken the horizon of an overcast sky.</caveat>
    </model>
    <model id="steven-unsworth" name="Steven-Unsworth" class="org.heliotilt.models.diffuse.StevenUnsworth"
        reference="Steven and Unsworth (1979)"
        inputs="dhi" status="repaired" groups="classic"
        validRange="Cloudless skies">
      <equation>Rd = (1 - S) (V + n(q) T) + S rb85</equation>
      <equation>S = 0.51, q = -0.87, n(q) = 2 q / (pi (3 + 2 q))</equation>
      <equation>V = (1 + cos b) / 2, T = sin b - b cos b - pi sin(b/2)^2</equation>
      <equation>rb85 = max(0, cos inc) / max(cos z, cos 85 deg)</equation>
      <caveat>Many papers, and the Hambanthota thesis, omit the factor (1 - S), which gives a flat plane 1.51 times
        DHI (Yang 2016, appendix C). It is included here.</caveat>
      <caveat>The circumsolar share does not fade with cloud or low sun. Stopping the beam ratio at a zenith angle of
        85 degrees is Heliotilt's rule.</caveat>
      <caveat>Comparison studies often date this model 1980.</caveat>
    </model>
    <model id="steven-unsworth-overcast" name="Steven-Unsworth, overcast" class="org.heliotilt.models.diffuse.StevenUnsworthOvercast"
        reference="Steven and Unsworth (1980)"
        inputs="dhi" status="single source"
        validRange="Overcast skies">
      <equation>Rd = V + 0.143 T</equation>
      <equation>V = (1 + cos b) / 2, T = sin b - b cos b - pi sin(b/2)^2</equation>
      <caveat>Single source: Yang (2016).</caveat>
      <caveat>It has no circumsolar light.</caveat>
    </model>
    <model id="ma-iqbal" name="Ma-Iqbal" class="org.heliotilt.models.diffuse.MaIqbal"
        reference="Ma and Iqbal (1983)"
        inputs="ghi dhi" status="confirmed" groups="classic"
        validRange="All skies">
      <equation>Rd = (1 - kt) V + kt rb85</equation>
      <equation>kt = min(1, GHI / (E0 cos z)), V = (1 + cos b) / 2</equation>
      <equation>rb85 = max(0, cos inc) / max(cos z, cos 85 deg)</equation>
      <caveat>kt stays well above 0 under cloud and at low sun, so planes that face a low sun get too much. Stopping
        the beam ratio at 85 degrees is Heliotilt's rule.</caveat>
      <caveat>Some studies call it Iqbal (1983). A variant with a kt corrected for air mass is unverified and is not
        offered.</caveat>
    </model>
    <model id="perez" name="Perez 1990" class="org.heliotilt.models.diffuse.Perez"
        reference="Perez, Ineichen, Seals, Michalsky and Stewart (1990)"
        inputs="dhi dni" status="repaired" groups="classic"
        validRange="All skies">
      <equation>Rd = (1 - F1) V + F1 rb85 + F2 sin b</equation>
      <equation>F1 = max(0, f11 + f12 delta + f13 z), F2 = f21 + f22 delta + f23 z</equation>
      <equation>delta = DHI m / E0, eps = ((DHI + DNI) / DHI + 1.041 z^3) / (1 + 1.041 z^3)</equation>
      <equation>Bins of eps part at 1.065, 1.23, 1.5, 1.95, 2.8, 4.5 and 6.2</equation>
      <equation>V = (1 + cos b) / 2, rb85 = max(0, cos inc) / max(cos z, cos 85 deg)</equation>
      <caveat>The result jumps at the edges of the bins; perez-driesse is the smooth form.</caveat>
      <caveat>f23 of bin 4 is -0.014; the Hambanthota thesis prints it with a plus. f11 of bin 6 is 1.132 as in pvlib;
        Yang has 1.133 and SAM 1.1326.</caveat>
      <caveat>F1 has no ceiling, as in pvlib. With the sun below the horizon the sky is isotropic, where pvlib gives
        0.</caveat>
      <caveat>SAM uses another air mass, a fixed E0 and an isotropic sky beyond 87.5 degrees, so it agrees only
        roughly.</caveat>
      <caveat>The ten sets of 1988 have a single source, pvlib.</caveat>
      <parameter id="set" name="Coefficient set" type="perezSet" form="bins" default="allsitescomposite1990"/>
    </model>
    <model id="perez-driesse" name="Perez-Driesse" class="org.heliotilt.models.diffuse.PerezDriesse"
        reference="Driesse, Jensen and Perez (2024), Solar Energy 267, 112093"
        inputs="dhi dni" status="confirmed"
        validRange="All skies">
      <equation>Rd = (1 - F1) V + F1 rb85 + F2 sin b</equation>
      <equation>F1 = f11 + f12 delta + f13 z, held within 0 to 0.9, F2 = f21 + f22 delta + f23 z</equation>
      <equation>Each coefficient is a quadratic B-spline in 1 - 1 / eps</equation>
      <equation>delta = DHI m / E0, eps = ((DHI + DNI) / DHI + 1.041 z^3) / (1 + 1.041 z^3)</equation>
      <equation>V = (1 + cos b) / 2, rb85 = max(0, cos inc) / max(cos z, cos 85 deg)</equation>
      <caveat>It is a smooth stand-in for the 1990 set, so expect the same accuracy. It suits optimisers and inverse
        problems.</caveat>
      <parameter id="set" name="Coefficient set" type="perezSet" form="spline" default="driesse2024"/>
    </model>
    <model id="perez-1987" name="Perez 1987" class="org.heliotilt.models.diffuse.Perez1987"
        reference="Perez et al. (1987)"
        inputs="dhi dni" status="single source"
        validRange="All skies">
      <equation>Rd = (1 - F1) V + F1 rb85 + F2 sin b</equation>
      <equation>F1 = max(0, f11 + f12 delta + f13 z), F2 = f21 + f22 delta + f23 z</equation>
      <equation>delta = DHI m / E0</equation>
      <equation>eps = (DHI + DNI) / DHI, in bins that part at 1.056, 1.253, 1.586, 2.134, 3.23, 5.98 and 10.08</equation>
      <equation>V = (1 + cos b) / 2, rb85 = max(0, cos inc) / max(cos z, cos 85 deg)</equation>
      <caveat>Single source: Yang (2016) and his package SolMod.</caveat>
      <caveat>It was fitted at Trappes and Carpentras only. Its bins and coefficients cannot be mixed with those of
        1990.</caveat>
      <caveat>Yang takes 1 / cos z for the air mass; Heliotilt takes that of Kasten and Young.</caveat>
    </model>
    <model id="muneer" name="Muneer" class="org.heliotilt.models.diffuse.Muneer"
        reference="Muneer (1990, 2004)"
        inputs="ghi dni dhi" status="confirmed"
        validRange="All skies">
      <equation>In shade: Rd = V + 0.25227 T</equation>
      <equation>Overcast (DNI cos z &lt; 0.05 GHI): Rd = V + 0.16816 T</equation>
      <equation>Sunlit: Rd = (1 - A) (V + K T) + A rb</equation>
      <equation>K = a0 + a1 A + a2 A^2; for southern Europe 0.00263 - 0.712 A - 0.6883 A^2</equation>
      <equation>A = min(1, DNI / E0), V = (1 + cos b) / 2, T = sin b - b cos b - pi sin(b/2)^2</equation>
      <equation>rb = max(0, cos inc) / max(cos z, cos 89 deg)</equation>
      <caveat>The result jumps where the sun leaves the plane and where the sky turns overcast. Sources differ on both
        edges: shade begins at an incidence of 90 degrees, as in Yang's paper, and the 5 % margin for overcast
        is SolMod's.</caveat>
      <caveat>The sets northern-europe, japan and fixed each have a single source.</caveat>
      <caveat>GRASS r.sun has no overcast case, and another circumsolar term below an elevation of 0.1 rad.</caveat>
      <parameter id="set" name="Coefficient set" type="choice" default="southern-europe">
        <option value="southern-europe"/>
        <option value="globe"/>
        <option value="northern-europe" caveat="This set has a single source, Muneer's program of 2004."/>
        <option value="japan" caveat="This set has a single source, Muneer's program of 2004."/>
        <option value="fixed" caveat="This set has a single source, Yang (2016)."/>
        <option value="ranalli" caveat="The shortened form of Ranalli, Caccese and Fox can leave a shaded wall without any sky light. Use it only to reproduce their tables, whose E0 is about 0.4 % lower."/>
      </parameter>
    </model>
    <model id="gueymard" name="Gueymard" class="org.heliotilt.models.diffuse.Gueymard"
        reference="Gueymard (1987), with the erratum of 1988"
        inputs="ghi dhi" status="single source in part" maxTilt="90"
        validRange="All skies; tilts up to 90 degrees">
      <equation>Rd = (1 - W) (exp(a0 + a1 x + a2 x^2 + a3 x^3) + Fb Gh) + W (V + n(0.5 + W) T)</equation>
      <equation>x = cos inc with its sign; a0 to a3 and Gh are polynomials in the sun's elevation</equation>
      <equation>Fb = (1 - 0.2249 sin(b)^2 + 0.1231 sin 2b - 0.0342 sin 4b) / 0.7751</equation>
      <equation>W = 6.6667 kd - 1.4167 up to kd = 0.227, then 1.2121 kd - 0.1758, held within 0 to 1</equation>
      <equation>kd = DHI / GHI, n(q) = 2 q / (pi (3 + 2 q))</equation>
      <equation>V = (1 + cos b) / 2, T = sin b - b cos b - pi sin(b/2)^2</equation>
      <caveat>The clear-sky part has a single source, Yang (2016). Two coefficients in the paper of 1987 are wrong.</caveat>
      <caveat>Under a clear sky a flat plane gets 1.06 times DHI at a zenith angle of 10 degrees, and 1.27 times with
        the sun overhead. This matters in the tropics.</caveat>
      <caveat>Yang stops the incidence at 90 degrees, which gives shaded planes more light than here.</caveat>
      <caveat>The split into parts is Heliotilt's.</caveat>
      <caveat>It does not fall to 0 on a plane that faces the ground.</caveat>
    </model>
    <model id="king" name="King" class="org.heliotilt.models.diffuse.King"
        reference="D. King, Sandia National Laboratories, unpublished"
        inputs="ghi dhi" status="single source" traits="opt-in global-only no-split" maxTilt="90"
        validRange="All skies; tilts up to 90 degrees">
      <equation>Dt = max(0, DHI V + GHI (0.012 z - 0.04) (1 - cos b) / 2), with z in degrees</equation>
      <equation>V = (1 + cos b) / 2</equation>
      <caveat>Single source: pvlib, which is withdrawing it. There is no publication.</caveat>
      <caveat>The second term is light from the ground, so none is added and the albedo is ignored. Compare it on
        global tilted irradiance only.</caveat>
      <caveat>It does not fall to 0 on a plane that faces the ground.</caveat>
    </model>
    <model id="hay-1993" name="Hay 1993" class="org.heliotilt.models.diffuse.Hay1993"
        reference="Hay (1993)"
        inputs="dhi dni" status="single source"
        validRange="All skies">
      <equation>Rd = (1 - Aw) V + Aw rb</equation>
      <equation>Aw = min(1, DNI / 1367), V = (1 + cos b) / 2</equation>
      <equation>rb = max(0, cos inc) / max(cos z, cos 89 deg)</equation>
      <caveat>Single source: Yang (2016).</caveat>
      <caveat>It differs from Hay-Davies only in dividing by the solar constant, which moves the index by up to 3.5 %.
        Yang's solar constant is 1362.</caveat>
    </model>
    <model id="steven-unsworth-zenith" name="Steven-Unsworth, by zenith" class="org.heliotilt.models.diffuse.StevenUnsworthZenith"
        reference="Steven and Unsworth (1979)"
        inputs="dhi" status="single source"
        validRange="Cloudless skies">
      <equation>Rd = (1 - S) (V + n(q) T) + S rb85</equation>
      <equation>S, q = 0.63, -1.04 up to z = 40 deg; 0.60, -1.00 to 50; 0.53, -0.90 to 60; 0.46, -0.85 beyond</equation>
      <equation>n(q) = 2 q / (pi (3 + 2 q)), V = (1 + cos b) / 2, T = sin b - b cos b - pi sin(b/2)^2</equation>
      <equation>rb85 = max(0, cos inc) / max(cos z, cos 85 deg)</equation>
      <caveat>Single source: Yang (2016), who prints the first S once as 0.65 and otherwise as 0.63.</caveat>
      <caveat>It takes the nearest of four fitted zenith angles, the smaller on a tie, so it jumps between them.</caveat>
      <caveat>The circumsolar share does not fade with cloud or low sun. Stopping the beam ratio at a zenith angle of
        85 degrees is Heliotilt's rule.</caveat>
    </model>
    <model id="steven-unsworth-all-sky" name="Steven-Unsworth, all skies" class="org.heliotilt.models.diffuse.StevenUnsworthAllSky"
        reference="Yang (2016), from Steven and Unsworth (1979, 1980)"
        inputs="dhi dni" status="single source"
        validRange="All skies">
      <equation>eps &gt;= 1.1: as steven-unsworth-zenith</equation>
      <equation>eps &lt; 1.1: as steven-unsworth-overcast</equation>
      <equation>eps = ((DHI + DNI) / DHI + 1.041 z^3) / (1 + 1.041 z^3)</equation>
      <caveat>Single source: the combination is Yang's own. The manual of his package SolMod states the condition the
        wrong way round.</caveat>
      <caveat>At eps = 1.1 the circumsolar share jumps from 0 to about a half.</caveat>
    </model>
    <model id="perez-1987-disc" name="Perez 1987, disc" class="org.heliotilt.models.diffuse.Perez1987Disc"
        reference="Perez et al. (1987)"
        inputs="dhi dni" status="confirmed; one coefficient disputed" maxTilt="90"
        validRange="All skies; tilts up to 90 degrees">
      <equation>Rd = (1 - F1) V + F1 rc + F2 sin b</equation>
      <equation>rc = light on the plane over light on the horizontal, from a disc of 25 deg radius around the sun</equation>
      <equation>F1 = max(0, f11 + f12 delta + f13 z), F2 = f21 + f22 delta + f23 z</equation>
      <equation>delta = DHI m / E0, V = (1 + cos b) / 2</equation>
      <equation>eps = (DHI + DNI) / DHI, in bins that part at 1.056, 1.253, 1.586, 2.134, 3.23, 5.98 and 10.08</equation>
      <caveat>f11 of bin 7 is disputed: 0.734 here and in two public codes, 0.743 in Yang (2016).</caveat>
      <caveat>The disc still lights a plane with the sun up to 25 degrees behind it. SolMod cuts this light off and
        gives other values.</caveat>
      <caveat>Beyond a zenith angle of 65 degrees a flat plane gets less than DHI. That belongs to the published form.</caveat>
      <caveat>Yang takes 1 / cos z for the air mass; Heliotilt takes that of Kasten and Young.</caveat>
      <caveat>At low sun it does not fall to 0 on a plane that faces the ground.</caveat>
    </model>
    <model id="perez-1990-disc" name="Perez 1990, disc" class="org.heliotilt.models.diffuse.Perez1990Disc"
        reference="Yang (2016), from Perez et al. (1987, 1990)"
        inputs="dhi dni" status="single source in part" maxTilt="90"
        validRange="All skies; tilts up to 90 degrees">
      <equation>Rd = (1 - F1) V + F1 rc + F2 sin b</equation>
      <equation>rc = light on the plane over light on the horizontal, from a disc of 25 deg radius around the sun</equation>
      <equation>F1 and F2 as in perez, with the all-sites set of 1990</equation>
      <equation>V = (1 + cos b) / 2</equation>
      <caveat>Both halves are confirmed, but their pairing has a single source, Yang (2016). The coefficients were
        fitted for a point, not a disc.</caveat>
      <caveat>The disc still lights a plane with the sun up to 25 degrees behind it. SolMod cuts this light off and
        gives other values.</caveat>
      <caveat>Beyond a zenith angle of 65 degrees a flat plane gets less than DHI. That belongs to the published form.</caveat>
      <caveat>Yang takes 1 / cos z for the air mass; Heliotilt takes that of Kasten and Young.</caveat>
      <caveat>At low sun it does not fall to 0 on a plane that faces the ground.</caveat>
    </model>
    <model id="muneer-fixed" name="Muneer, fixed" class="org.heliotilt.models.diffuse.MuneerFixed"
        reference="Muneer (1990)"
        inputs="ghi dni dhi" status="single source"
        validRange="All skies">
      <equation>In shade: Rd = V + 0.25227 T</equation>
      <equation>Overcast (DNI cos z &lt; 0.05 GHI): Rd = V + 0.16816 T</equation>
      <equation>Sunlit: Rd = (1 - A) (V + K T) + A rb</equation>
      <equation>K = -0.22426</equation>
      <equation>A = min(1, DNI / E0), V = (1 + cos b) / 2, T = sin b - b cos b - pi sin(b/2)^2</equation>
      <equation>rb = max(0, cos inc) / max(cos z, cos 89 deg)</equation>
      <caveat>Single source: Yang (2016).</caveat>
      <caveat>The result jumps where the sun leaves the plane and where the sky turns overcast. Sources differ on both
        edges: shade begins at an incidence of 90 degrees, as in Yang's paper, and the 5 % margin for overcast
        is SolMod's.</caveat>
    </model>
    <model id="muneer-globe" name="Muneer, globe" class="org.heliotilt.models.diffuse.MuneerGlobe"
        reference="Muneer (1990, 2004)"
        inputs="ghi dni dhi" status="confirmed"
        validRange="All skies">
      <equation>In shade: Rd = V + 0.25227 T</equation>
      <equation>Overcast (DNI cos z &lt; 0.05 GHI): Rd = V + 0.16816 T</equation>
      <equation>Sunlit: Rd = (1 - A) (V + K T) + A rb</equation>
      <equation>K = 0.04 - 0.82 A - 2.026 A^2</equation>
      <equation>A = min(1, DNI / E0), V = (1 + cos b) / 2, T = sin b - b cos b - pi sin(b/2)^2</equation>
      <equation>rb = max(0, cos inc) / max(cos z, cos 89 deg)</equation>
      <caveat>The result jumps where the sun leaves the plane and where the sky turns overcast. Sources differ on both
        edges: shade begins at an incidence of 90 degrees, as in Yang's paper, and the 5 % margin for overcast
        is SolMod's.</caveat>
    </model>
    <model id="olmo" name="Olmo" class="org.heliotilt.models.diffuse.Olmo"
        reference="Olmo et al. (1999)"
        inputs="ghi dni dhi albedo" status="single source in part" traits="opt-in global-only no-split" maxTilt="90"
        validRange="All skies; tilts up to 90 degrees">
      <equation>GTI = GHI psi (1 + rho sin(inc/2)^2)</equation>
      <equation>psi = exp(-kt (inc^2 - z^2)), with angles in radians</equation>
      <equation>Dt = GTI - beam - ground</equation>
      <caveat>It predicts global tilted irradiance from GHI alone. That formula is confirmed; taking sky light as the
        remainder has a single source, Yang (2016).</caveat>
      <caveat>The remainder carries the model's whole error, so compare it on global tilted irradiance only.</caveat>
      <caveat>The remainder can be negative, on walls in up to a third of the records. It is left so, and the sum is
        Olmo's own value.</caveat>
      <caveat>A flat plane gets more than GHI.</caveat>
      <caveat>It has no physical split: all its light is booked as isotropic, so shading the sun's surroundings has no
        effect.</caveat>
      <caveat>It does not fall to 0 on a plane that faces the ground.</caveat>
    </model>
    <model id="olmo-evseev-kudish" name="Olmo-Evseev-Kudish" class="org.heliotilt.models.diffuse.OlmoEvseevKudish"
        reference="Evseev and Kudish (2009)"
        inputs="ghi dhi albedo" status="single source" traits="no-split" maxTilt="90"
        validRange="All skies; tilts up to 90 degrees">
      <equation>Rd = psi fc</equation>
      <equation>psi = exp(-kt (inc^2 - z^2)), with angles in radians</equation>
      <equation>fc = 1 - rho cos(inc/2)^3 below kt = 0.35, 1 - rho sin(inc/2) up to 0.65, then 1</equation>
      <caveat>Single source: Yang (2016), in whose reading the factor scales DHI and not GHI.</caveat>
      <caveat>It jumps at both limits of kt, and leaves a shaded plane almost no light under a clear sky.</caveat>
      <caveat>Up to kt = 0.65 a flat plane gets less than DHI.</caveat>
      <caveat>It has no physical split: all its light is booked as isotropic, so shading the sun's surroundings has no
        effect.</caveat>
      <caveat>It does not fall to 0 on a plane that faces the ground.</caveat>
    </model>
  </extension>

  <!-- Columns: f11 f12 f13 f21 f22 f23. PublishedSets has the two default sets for plain Java. -->
  <extension point="org.heliotilt.registry.perezCoefficients">
    <set id="allsitescomposite1990" name="All sites 1990" form="bins" reference="Perez et al. (1990)">
      <row>-0.008  0.588 -0.062 -0.060  0.072 -0.022</row>
      <row> 0.130  0.683 -0.151 -0.019  0.066 -0.029</row>
      <row> 0.330  0.487 -0.221  0.055 -0.064 -0.026</row>
      <row> 0.568  0.187 -0.295  0.109 -0.152 -0.014</row>
      <row> 0.873 -0.392 -0.362  0.226 -0.462  0.001</row>
      <row> 1.132 -1.237 -0.412  0.288 -0.823  0.056</row>
      <row> 1.060 -1.600 -0.359  0.264 -1.127  0.131</row>
      <row> 0.678 -0.327 -0.250  0.156 -1.377  0.251</row>
    </set>
    <set id="allsitescomposite1988" name="All sites 1988" form="bins" reference="Perez et al. (1988); single source: pvlib">
      <row>-0.018  0.705 -0.071 -0.058  0.102 -0.026</row>
      <row> 0.191  0.645 -0.171  0.012  0.009 -0.027</row>
      <row> 0.440  0.378 -0.256  0.087 -0.104 -0.025</row>
      <row> 0.756 -0.121 -0.346  0.179 -0.321 -0.008</row>
      <row> 0.996 -0.645 -0.405  0.260 -0.590  0.017</row>
      <row> 1.098 -1.290 -0.393  0.269 -0.832  0.075</row>
      <row> 0.973 -1.135 -0.378  0.124 -0.258  0.149</row>
      <row> 0.689 -0.412 -0.273  0.199 -1.675  0.237</row>
    </set>
    <set id="sandiacomposite1988" name="Sandia composite 1988" form="bins" reference="Perez et al. (1988); single source: pvlib">
      <row>-0.196  1.084 -0.006 -0.114  0.180 -0.019</row>
      <row> 0.236  0.519 -0.180 -0.011  0.020 -0.038</row>
      <row> 0.454  0.321 -0.255  0.072 -0.098 -0.046</row>
      <row> 0.866 -0.381 -0.375  0.203 -0.403 -0.049</row>
      <row> 1.026 -0.711 -0.426  0.273 -0.602 -0.061</row>
      <row> 0.978 -0.986 -0.350  0.280 -0.915 -0.024</row>
      <row> 0.748 -0.913 -0.236  0.173 -1.045  0.065</row>
      <row> 0.318 -0.757  0.103  0.062 -1.698  0.236</row>
    </set>
    <set id="usacomposite1988" name="USA composite 1988" form="bins" reference="Perez et al. (1988); single source: pvlib">
      <row>-0.034  0.671 -0.059 -0.059  0.086 -0.028</row>
      <row> 0.255  0.474 -0.191  0.018 -0.014 -0.033</row>
      <row> 0.427  0.349 -0.245  0.093 -0.121 -0.039</row>
      <row> 0.756 -0.213 -0.328  0.175 -0.304 -0.027</row>
      <row> 1.020 -0.857 -0.385  0.280 -0.638 -0.019</row>
      <row> 1.050 -1.344 -0.348  0.280 -0.893  0.037</row>
      <row> 0.974 -1.507 -0.370  0.154 -0.568  0.109</row>
      <row> 0.744 -1.817 -0.256  0.246 -2.618  0.230</row>
    </set>
    <set id="france1988" name="France 1988" form="bins" reference="Perez et al. (1988); single source: pvlib">
      <row> 0.013  0.764 -0.100 -0.058  0.127 -0.023</row>
      <row> 0.095  0.920 -0.152  0.000  0.051 -0.020</row>
      <row> 0.464  0.421 -0.280  0.064 -0.051 -0.002</row>
      <row> 0.759 -0.009 -0.373  0.201 -0.382  0.010</row>
      <row> 0.976 -0.400 -0.436  0.271 -0.638  0.051</row>
      <row> 1.176 -1.254 -0.462  0.295 -0.975  0.129</row>
      <row> 1.106 -1.563 -0.398  0.301 -1.442  0.212</row>
      <row> 0.934 -1.501 -0.271  0.420 -2.917  0.249</row>
    </set>
    <set id="phoenix1988" name="Phoenix 1988" form="bins" reference="Perez et al. (1988); single source: pvlib">
      <row>-0.003  0.728 -0.097 -0.075  0.142 -0.043</row>
      <row> 0.279  0.354 -0.176  0.030 -0.055 -0.054</row>
      <row> 0.469  0.168 -0.246  0.048 -0.042 -0.057</row>
      <row> 0.856 -0.519 -0.340  0.176 -0.380 -0.031</row>
      <row> 0.941 -0.625 -0.391  0.188 -0.360 -0.049</row>
      <row> 1.056 -1.134 -0.410  0.281 -0.794 -0.065</row>
      <row> 0.901 -2.139 -0.269  0.118 -0.665  0.046</row>
      <row> 0.107  0.481  0.143 -0.111 -0.137  0.234</row>
    </set>
    <set id="elmonte1988" name="El Monte 1988" form="bins" reference="Perez et al. (1988); single source: pvlib">
      <row> 0.027  0.701 -0.119 -0.058  0.107 -0.060</row>
      <row> 0.181  0.671 -0.178 -0.079  0.194 -0.035</row>
      <row> 0.476  0.407 -0.288  0.054 -0.032 -0.055</row>
      <row> 0.875 -0.218 -0.403  0.187 -0.309 -0.061</row>
      <row> 1.166 -1.014 -0.454  0.211 -0.410 -0.044</row>
      <row> 1.143 -2.064 -0.291  0.097 -0.319  0.053</row>
      <row> 1.094 -2.632 -0.259  0.029 -0.422  0.147</row>
      <row> 0.155  1.723  0.163 -0.131 -0.019  0.277</row>
    </set>
    <set id="osage1988" name="Osage 1988" form="bins" reference="Perez et al. (1988); single source: pvlib">
      <caveat>Bin 8 of this set is wild (f12 = 22.231, f13 = -10.745), so results under very clear skies cannot be
        trusted.</caveat>
      <row>-0.353  1.474  0.057 -0.175  0.312  0.009</row>
      <row> 0.363  0.218 -0.212  0.019 -0.034 -0.059</row>
      <row>-0.031  1.262 -0.084 -0.082  0.231 -0.017</row>
      <row> 0.691  0.039 -0.295  0.091 -0.131 -0.035</row>
      <row> 1.182 -1.350 -0.321  0.408 -0.985 -0.088</row>
      <row> 0.764  0.019 -0.203  0.217 -0.294 -0.103</row>
      <row> 0.219  1.412  0.244  0.471 -2.988  0.034</row>
      <row> 3.578 22.231 -10.745  2.426  4.892 -5.687</row>
    </set>
    <set id="albuquerque1988" name="Albuquerque 1988" form="bins" reference="Perez et al. (1988); single source: pvlib">
      <row> 0.034  0.501 -0.094 -0.063  0.106 -0.044</row>
      <row> 0.229  0.467 -0.156 -0.005 -0.019 -0.023</row>
      <row> 0.486  0.241 -0.253  0.053 -0.064 -0.022</row>
      <row> 0.874 -0.393 -0.397  0.181 -0.327 -0.037</row>
      <row> 1.193 -1.296 -0.501  0.281 -0.656 -0.045</row>
      <row> 1.056 -1.758 -0.374  0.226 -0.759  0.034</row>
      <row> 0.901 -4.783 -0.109  0.063 -0.970  0.196</row>
      <row> 0.851 -7.055 -0.053  0.060 -2.833  0.330</row>
    </set>
    <set id="capecanaveral1988" name="Cape Canaveral 1988" form="bins" reference="Perez et al. (1988); single source: pvlib">
      <row> 0.075  0.533 -0.124 -0.067  0.042 -0.020</row>
      <row> 0.295  0.497 -0.218 -0.008  0.003 -0.029</row>
      <row> 0.514  0.081 -0.261  0.075 -0.160 -0.029</row>
      <row> 0.747 -0.329 -0.325  0.181 -0.416 -0.030</row>
      <row> 0.901 -0.883 -0.297  0.178 -0.489  0.008</row>
      <row> 0.591 -0.044 -0.116  0.235 -0.999  0.098</row>
      <row> 0.537 -2.402  0.320  0.169 -1.971  0.310</row>
      <row>-0.805  4.546  1.072 -0.258 -0.950  0.753</row>
    </set>
    <set id="albany1988" name="Albany 1988" form="bins" reference="Perez et al. (1988); single source: pvlib">
      <row> 0.012  0.554 -0.076 -0.052  0.084 -0.029</row>
      <row> 0.267  0.437 -0.194  0.016  0.022 -0.036</row>
      <row> 0.420  0.336 -0.237  0.074 -0.052 -0.032</row>
      <row> 0.638 -0.001 -0.281  0.138 -0.189 -0.012</row>
      <row> 1.019 -1.027 -0.342  0.271 -0.628  0.014</row>
      <row> 1.149 -1.940 -0.331  0.322 -1.097  0.080</row>
      <row> 1.434 -3.994 -0.492  0.453 -2.376  0.117</row>
      <row> 1.007 -2.292 -0.482  0.390 -3.368  0.229</row>
    </set>
    <set id="hambanthota" name="Hambanthota" form="bins" reference="The Hambanthota thesis, table 4.4">
      <caveat>Do not use this set on other planes or sites. It was fitted to one plane of 7 degrees and seems to have
        absorbed a mismatch between two sensors; on a 40 degree plane at Golden it triples the error.</caveat>
      <row>-0.008  0.588 -0.062  0.055 -0.194 -0.011</row>
      <row> 0.130  0.683 -0.151 -0.032 -0.012  0.004</row>
      <row> 0.330  0.487 -0.221 -0.063 -0.187  0.106</row>
      <row> 0.568  0.187 -0.295 -0.204 -0.120  0.212</row>
      <row> 0.873 -0.392 -0.362 -0.517  0.295  0.358</row>
      <row> 1.132 -1.237 -0.412 -1.140  1.684  0.553</row>
      <row> 1.060 -1.600 -0.359 -1.732  3.224  0.923</row>
      <row> 0.678 -0.327 -0.250 -3.910 16.730  1.275</row>
    </set>
    <set id="driesse2024" name="Driesse 2024" form="spline" reference="Driesse, Jensen and Perez (2024)">
      <row>-0.053  0.529 -0.028 -0.071  0.061 -0.019</row>
      <row>-0.008  0.588 -0.062 -0.060  0.072 -0.022</row>
      <row> 0.131  0.770 -0.167 -0.026  0.106 -0.032</row>
      <row> 0.328  0.471 -0.216  0.069 -0.105 -0.028</row>
      <row> 0.557  0.241 -0.300  0.086 -0.085 -0.012</row>
      <row> 0.861 -0.323 -0.355  0.240 -0.467 -0.008</row>
      <row> 1.212 -1.239 -0.444  0.305 -0.797  0.047</row>
      <row> 1.099 -1.847 -0.365  0.275 -1.132  0.124</row>
      <row> 0.544  0.157 -0.213  0.118 -1.455  0.292</row>
      <row> 0.544  0.157 -0.213  0.118 -1.455  0.292</row>
    </set>
  </extension>

  <extension point="org.heliotilt.registry.radianceModels">
    <model id="perez-1993" name="Perez 1993" class="org.heliotilt.models.diffuse.Perez1993"
        reference="Perez, Seals and Michalsky (1993)"
        inputs="dhi dni" status="confirmed" traits="opt-in"
        validRange="All skies">
      <equation>L = (1 + a exp(b / cos t)) (1 + c exp(d x) + e cos(x)^2)</equation>
      <equation>a to e from the brightness and z, in the eight bins of perez</equation>
      <equation>t = the patch's zenith angle, x = its angle from the sun</equation>
      <caveat>It was fitted to luminance, and is used here for radiance.</caveat>
      <caveat>The step from the first bin to the second is large, so a DHI that reads a little low under cloud does much harm.</caveat>
      <caveat>It has no split into isotropic, circumsolar and horizon light: all is booked as isotropic. A horizon hides
        the patches behind it.</caveat>
      <caveat>It does not beat Perez 1990 at Golden or at Holzkirchen, the stations of the validation.</caveat>
    </model>
    <model id="igawa-2004" name="Igawa 2004" class="org.heliotilt.models.diffuse.Igawa2004"
        reference="Igawa et al. (2004)"
        inputs="ghi dhi" status="single source" traits="opt-in"
        validRange="All skies; the sun above 5 degrees">
      <equation>L = (1 + a exp(b / cos t)) (1 + c (exp(d x) - exp(d pi / 2)) + e cos(x)^2)</equation>
      <equation>a to e from the sky index S = Kc + sqrt(Cle)</equation>
      <equation>t = the patch's zenith angle, x = its angle from the sun</equation>
      <caveat>Single source: one public program, whose limits on Kc, m and S may be its own.</caveat>
      <caveat>It has no split into isotropic, circumsolar and horizon light: all is booked as isotropic. A horizon hides
        the patches behind it.</caveat>
      <caveat>It does not beat Perez 1990 at Golden or at Holzkirchen, the stations of the validation.</caveat>
    </model>
    <model id="igawa-2014" name="Igawa 2014" class="org.heliotilt.models.diffuse.Igawa2014"
        reference="Igawa (2014)"
        inputs="ghi dhi" status="single source" traits="opt-in"
        validRange="All skies">
      <equation>L = (1 + a exp(b / cos t)) (1 + c (exp(d x) - exp(d pi / 2)) + e cos(x)^2)</equation>
      <equation>a to e from the clear-sky index Kc and the cloudless index Cle</equation>
      <equation>t = the patch's zenith angle, x = its angle from the sun</equation>
      <caveat>Single source: the package solrad, whose author chose to stop both indices at 1.2.</caveat>
      <caveat>It has no split into isotropic, circumsolar and horizon light: all is booked as isotropic. A horizon hides
        the patches behind it.</caveat>
      <caveat>It does not beat Perez 1990 at Golden or at Holzkirchen, the stations of the validation.</caveat>
    </model>
    <model id="brunger-hooper" name="Brunger-Hooper" class="org.heliotilt.models.diffuse.BrungerHooper"
        reference="Brunger and Hooper (1993)"
        inputs="ghi dhi" status="single source, with slips" traits="opt-in"
        validRange="All skies">
      <equation>L = a0 + a1 cos t + a2 exp(-a3 x)</equation>
      <equation>a0 to a3 from the nearest of 48 cells of kd and kt</equation>
      <equation>t = the patch's zenith angle, x = its angle from the sun</equation>
      <caveat>Single source, with one evident slip repaired and three more suspected. One cell gives negative patches.</caveat>
      <caveat>It has no split into isotropic, circumsolar and horizon light: all is booked as isotropic. A horizon hides
        the patches behind it.</caveat>
      <caveat>It does not beat Perez 1990 at Golden or at Holzkirchen, the stations of the validation.</caveat>
    </model>
    <model id="cie" name="CIE standard sky" class="org.heliotilt.models.diffuse.CieSky"
        reference="CIE (2004)"
        inputs="dhi" status="confirmed" traits="opt-in"
        validRange="The weather of the chosen sky">
      <equation>L = (1 + a exp(b / cos t)) (1 + c (exp(d x) - exp(d pi / 2)) + e cos(x)^2)</equation>
      <equation>t = the patch's zenith angle, x = its angle from the sun</equation>
      <caveat>The sky is the same in all weather: 1 to 4 are overcast, 5 is even, 6 to 10 partly cloudy and 11 to 15 clear.</caveat>
      <caveat>It has no split into isotropic, circumsolar and horizon light: all is booked as isotropic. A horizon hides
        the patches behind it.</caveat>
      <parameter id="sky" name="Standard sky" type="choice" default="12">
        <option value="1"/><option value="2"/><option value="3"/><option value="4"/><option value="5"/>
        <option value="6"/><option value="7"/><option value="8"/><option value="9"/><option value="10"/>
        <option value="11"/><option value="12"/><option value="13"/><option value="14"/><option value="15"/>
      </parameter>
    </model>
  </extension>

  <extension point="org.heliotilt.registry.groundModels">
    <model id="isotropic" name="Isotropic" class="org.heliotilt.models.diffuse.IsotropicGround"
        reference="Liu and Jordan (1961)"
        inputs="ghi albedo" status="confirmed"
        validRange="Level, open ground">
      <equation>Gr = f albedo GHI (1 - cos b) / 2, f = 1</equation>
      <caveat>Real ground looks darker towards the sun than away from it, unless it is wet or icy.</caveat>
    </model>
    <model id="directional" name="Forward and backward scatter" class="org.heliotilt.models.diffuse.DirectionalGround"
        inputs="ghi dhi albedo" status="Heliotilt's own form"
        validRange="The site at which it was fitted">
      <equation>f = 1 + (1 - kd) sin z (forward max(0, x) + backward max(0, -x)), x = cos(gs - g)</equation>
      <caveat>With both parameters at their default of 0 it is the isotropic ground. Set them, or fit them.</caveat>
      <caveat>A fit cannot tell the ground from an error in the circumsolar light or in a sensor.</caveat>
      <parameter id="forward" name="Scatter onto planes that face the sun" type="number" default="0" min="-1" max="3"/>
      <parameter id="backward" name="Scatter onto planes that face away" type="number" default="0" min="-1" max="3"/>
    </model>
    <model id="temps-coulson-ground" name="Temps-Coulson ground" class="org.heliotilt.models.diffuse.TempsCoulsonGround"
        reference="Temps and Coulson (1977)"
        inputs="ghi albedo" status="disputed"
        validRange="Clear skies">
      <equation>f = 1 + sin(z/2)^2 |cos(gs - g)|</equation>
      <caveat>Sources differ on the bracket and on the absolute value; this form is Heliotilt's reading.</caveat>
      <caveat>A sensor that faces straight down has no azimuth, and gets f = 1.</caveat>
    </model>
    <model id="briegleb" name="Briegleb, smooth ground" class="org.heliotilt.models.diffuse.LowSunGround"
        reference="Briegleb (1992)"
        inputs="ghi dhi albedo" status="single source" traits="constant-albedo"
        validRange="Roughness length up to 0.15 m">
      <equation>f = kd + (1 - kd) r, r = scale / (1 + slope cos z), albedo r at most 0.999</equation>
      <caveat>Single source: the numbers are those of the weather model ICON.</caveat>
      <caveat>The albedo is that for diffuse light. A measured one already holds the rise at low sun, and is refused.</caveat>
      <parameter id="scale" name="Factor with the sun on the horizon" type="number" default="1.4" min="0" max="4"/>
      <parameter id="slope" name="Fall with the sun's height" type="number" default="0.8" min="0" max="4"/>
    </model>
    <model id="briegleb-rough" name="Briegleb, rough ground" class="org.heliotilt.models.diffuse.LowSunGround"
        reference="Briegleb (1992)"
        inputs="ghi dhi albedo" status="single source" traits="constant-albedo"
        validRange="Roughness length above 0.15 m">
      <equation>f = kd + (1 - kd) r, r = scale / (1 + slope cos z), albedo r at most 0.999</equation>
      <caveat>Single source: the numbers are those of the weather model ICON.</caveat>
      <caveat>The albedo is that for diffuse light. A measured one already holds the rise at low sun, and is refused.</caveat>
      <parameter id="scale" name="Factor with the sun on the horizon" type="number" default="1.1" min="0" max="4"/>
      <parameter id="slope" name="Fall with the sun's height" type="number" default="0.2" min="0" max="4"/>
    </model>
    <model id="yang-2008" name="F. Yang 2008" class="org.heliotilt.models.diffuse.LowSunGround"
        reference="F. Yang et al. (2008)"
        inputs="ghi dhi albedo" status="single source" traits="constant-albedo"
        validRange="Land without snow">
      <equation>f = kd + (1 - kd) r, r = scale / (1 + slope cos z), albedo r at most 0.999</equation>
      <caveat>Single source: the numbers are those of the weather model ICON.</caveat>
      <caveat>The albedo is that for diffuse light. A measured one already holds the rise at low sun, and is refused.</caveat>
      <parameter id="scale" name="Factor with the sun on the horizon" type="number" default="2.14" min="0" max="4"/>
      <parameter id="slope" name="Fall with the sun's height" type="number" default="1.48" min="0" max="4"/>
    </model>
  </extension>
</plugin>
