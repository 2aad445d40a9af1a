<!DOCTYPE qgis>
<qgis version="3.22.16-Białowieża" radioreach="1">
 <pipe>
  <rasterrenderer classificationMax="20" type="singlebandpseudocolor" band="1" opacity="0.85" nodataColor="" alphaBand="-1" classificationMin="0">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="0" labelPrecision="6" colorRampType="DISCRETE" maximumValue="20" classificationMode="1">
     <item color="#ffffff" alpha="0" value="-1e-06" label="‎&lt; 0 dB"/>
     <item color="#f3f9c4" alpha="255" value="1.999998" label="‎0 – 2 dB"/>
     <item color="#d0ecb9" alpha="255" value="3.999996" label="‎2 – 4 dB"/>
     <item color="#a5dbb7" alpha="255" value="5.999994" label="‎4 – 6 dB"/>
     <item color="#72c8bd" alpha="255" value="7.999992" label="‎6 – 8 dB"/>
     <item color="#45b0c0" alpha="255" value="9.99999" label="‎8 – 10 dB"/>
     <item color="#2b93bd" alpha="255" value="11.999988" label="‎10 – 12 dB"/>
     <item color="#2272b4" alpha="255" value="13.999986" label="‎12 – 14 dB"/>
     <item color="#2352a3" alpha="255" value="15.999984" label="‎14 – 16 dB"/>
     <item color="#1c3685" alpha="255" value="19.99998" label="‎16 – 20 dB"/>
     <item color="#0b1f5c" alpha="255" value="inf" label="‎≥ 20 dB"/>
     <rampLegendSettings direction="0" useContinuousLegend="0" maximumLabel="" orientation="2" minimumLabel="" suffix="" prefix="">
      <numericFormat id="basic">
       <Option type="Map">
        <Option type="QChar" name="decimal_separator" value=""/>
        <Option type="int" name="decimals" value="6"/>
        <Option type="int" name="rounding_type" value="0"/>
        <Option type="bool" name="show_plus" value="false"/>
        <Option type="bool" name="show_thousand_separator" value="true"/>
        <Option type="bool" name="show_trailing_zeros" value="false"/>
        <Option type="QChar" name="thousand_separator" value=""/>
       </Option>
      </numericFormat>
     </rampLegendSettings>
    </colorrampshader>
   </rastershader>
  </rasterrenderer>
 </pipe>
</qgis>
