package org.heliotilt.io.formats;

import java.util.List;

/** A few invented hours of each format. In all, the first record has GHI 400, DNI 700 and DHI 90. */
public final class Examples {
    static final String BSRN = """
            *U0001
             99  3 2021  1
            *U0004
             -1 -1 -1
             15  1
            XXX

            XXX
             141.968 184.928    2 XXXXX
             -1 -1 -1
               0  1 180  3  -1 -1
            *C0100
             21  480    400   1.0  390  410    700   2.0  690  710
                         90   0.3   89   91    300   0.0  300  300      8.5  70.0 1010
             21  481   -999 -99.9 -999 -999    705   2.0  690  710
                         91   0.3   89   91    300   0.0  300  300    -99.9  70.0 1010
            *U0300
             21  481     80   1.0   79   81    350   1.0  349  351   -999 -99.9 -999 -999
            *U4000
             21  480  anything
            """;
    static final String TMY3 = """
            999999,"TOWN, NORTH",XX,-5.5,36.1,-79.9,273
            Date (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2),GHI source,DNI (W/m^2),DHI (W/m^2),Alb (unitless)
            02/28/1996,23:00,1200,400,1,700,90,0.00
            02/28/1996,24:00,1200,-9900,1,0,0,0.25
            03/01/1988,01:00,1200,5,1,0,0,0.25
            """;
    static final String EPW = """
            LOCATION,Town,-,XX,Made up,0,45.0,8.0,1.0,250
            COMMENTS 2,none
            DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31
            2021,3,21,9,60,?,8.5,2.0,70,98000,900,1370,300,400,700,90,0,0,0,0,180,2.0
            2021,3,21,10,60,?,99.9,2.0,70,98000,900,1370,300,9999,999,90,0,0,0,0,180,2.0
            """;
    static final String TMY2 =
            " 99999 NEW TOWN               XX  -5 S 25 30 W  80 15     2\n" + tmy2Row("09") + tmy2Row("10");
    static final String SURFRAD = " Town\n 37.70 105.92 2317 m version 1\n"
            + " 2021 80 3 21 16 0 16.0 60.0 400 0 80 0 700 0 90 0" + " 1 0".repeat(16) + "\n"
            + " 2021 80 3 21 16 1 16.0 60.0 410 1 80 0 700 0 90 0" + " 1 0".repeat(16) + "\n";
    static final String SOLRAD = """
             Town
             35.0 -106.6 1617 -7 version 1
             2021 80 3 21 16 0 16.0 60.0 400 0 700 0 90 0 5 0 40 0
             2021 80 3 21 16 1 16.0 60.0 410 0 700 0 -9999.9 0 5 0 40 0
            """;
    static final String SRML = "99999\t2021\t1000\t0\t2010\t0\t3001\t0\t1160\t0\n"
            + "80\t959\t400\t12\t700\t12\t90\t12\t1\t12\n80\t1000\t410\t99\t700\t12\t90\t12\t1\t12\n";
    static final String MIDC = """
            DATE (MM/DD/YYYY),PST,Global Horizontal [W/m^2],Global Horizontal (stdev) [W/m^2],Direct Normal [W/m^2],Diffuse [W/m^2]
            07/01/2021,09:00,400,1,700,90,extra
            07/01/2021,09:01,-8000,1,700,90
            """;
    static final String SAM = """
            Source,City,Latitude,Longitude,Time Zone,Elevation,Local Time Zone
            NSRDB,-,40.5,-108.5,0,2168,-7
            Year,Month,Day,Hour,Minute,Clearsky GHI,DHI,DNI,GHI
            2021,3,21,16,30,999,90,700,400
            2021,3,21,17,30,999,90,700,410
            """;
    static final String PVGIS = """
            Latitude (decimal degrees): 45.000
            Longitude (decimal degrees): 8.000
            Elevation (m): 250.0
            Irradiance Time Offset (h): 0.25
            month,year
            3,2021
            time(UTC),G(h),Gb(n),Gd(h),SP
            20210321:0900,400,700,90,98000
            20210321:1000,410,-0.0,90,98000

            SP: Surface (air) pressure (Pa)
            """;
    static final String TOA5 = """
            "TOA5","Roof","CR1000","1","OS","CPU:x.CR1","1","Minutes"
            "TIMESTAMP","RECORD","GHI_Avg","DNI_Avg","DHI_Avg","T(1,2)"
            "TS","RN","kW/m^2","W/m^2","W/m^2","Deg C"
            "","","Avg","Avg","Avg","Smp"
            "2021-03-21 09:00:00",7,0.4,700,90,1
            "2021-03-21 09:01:00",0,"NAN",700,90,1
            """;
    static final String KNMI = """
            Q = Global radiation, in J/cm2

            # STN,YYYYMMDD,   TG,   SQ,    Q,   NG

              999,20210321,   85,   -1,  864,    9
              999,20210322,  -12,   63,     ,    4
            """;

    private Examples() {}

    public static List<String> all() {
        return List.of(BSRN, TMY3, EPW, TMY2, SURFRAD, SOLRAD, SRML, MIDC, SAM, PVGIS, TOA5, KNMI);
    }

    /** Two hours from PVGIS, NASA POWER and Open-Meteo, of which the second is missing. */
    public static List<String> json() {
        return List.of("""
                {"inputs": {"location": {"latitude": 45.0, "longitude": 8.0, "elevation": 250.0, "irradiance_time_offset": 0.5}},
                 "outputs": {"tmy_hourly": [{"time(UTC)": "20210321:0800", "G(h)": 400.0, "Gb(n)": 700.0, "Gd(h)": 90.0},
                 {"time(UTC)": "20210321:0900", "G(h)": null, "Gb(n)": 700.0, "Gd(h)": 90.0}]}}
                """, """
                {"inputs": {"location": {"latitude": 45.0, "longitude": 8.0, "elevation": 250.0},
                 "mounting_system": {"fixed": {"slope": {"value": 0}, "azimuth": {"value": 0}}}},
                 "outputs": {"hourly": [{"time": "20210321:0830", "Gb(i)": 310.0, "Gd(i)": 90.0, "Gr(i)": 0.0},
                 {"time": "20210321:0930", "Gb(i)": null, "Gd(i)": 90.0, "Gr(i)": 0.0}]}}
                """, """
                {"type": "Feature", "geometry": {"type": "Point", "coordinates": [8.0, 45.0, 250.0]},
                 "properties": {"parameter": {"ALLSKY_SFC_SW_DWN": {"2021032108": 1.44, "2021032109": -999.0},
                 "ALLSKY_SFC_SW_DIFF": {"2021032108": 90.0, "2021032109": 90.0}}}, "header": {"time_standard": "UTC"},
                 "parameters": {"ALLSKY_SFC_SW_DWN": {"units": "MJ/hr"}, "ALLSKY_SFC_SW_DIFF": {"units": "Wh/m^2"}}}
                """, """
                {"latitude": 45.0, "longitude": 8.0, "utc_offset_seconds": 3600, "elevation": 250.0,
                 "hourly_units": {"time": "iso8601", "shortwave_radiation": "W/m²", "direct_radiation": "W/m²"},
                 "hourly": {"time": ["2021-03-21T10:00", "2021-03-21T11:00"], "shortwave_radiation": [400.0, null],
                 "direct_radiation": [310.0, 300.0]}}
                """);
    }

    private static String tmy2Row(String hour) {
        return " 700321" + hour + "09001370" + "0400A50700A50090A5" + "0".repeat(107) + "\n";
    }
}
