<!DOCTYPE qgis>
<qgis version="3.22.16-Białowieża" radioreach="1">
 <pipe>
  <rasterrenderer alphaBand="-1" classificationMax="70" type="singlebandpseudocolor" band="1" nodataColor="" classificationMin="36.5" opacity="0.85">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader labelPrecision="6" classificationMode="1" colorRampType="DISCRETE" minimumValue="36.5" clip="0" maximumValue="70">
     <item color="#ffffff" value="36.4999635" label="‎&lt; 36.5 dB" alpha="0"/>
     <item color="#f3f9c4" value="39.99996" label="‎36.5 – 40 dB" alpha="255"/>
     <item color="#98d6b8" value="49.99995" label="‎40 – 50 dB" alpha="255"/>
     <item color="#2fa4c2" value="59.99994" label="‎50 – 60 dB" alpha="255"/>
     <item color="#235aa7" value="69.99993" label="‎60 – 70 dB" alpha="255"/>
     <item color="#0b1f5c" value="inf" label="‎≥ 70 dB" alpha="255"/>
     <rampLegendSettings maximumLabel="" orientation="2" suffix="" minimumLabel="" prefix="" direction="0" useContinuousLegend="0">
      <numericFormat id="basic">
       <Option type="Map">
        <Option type="QChar" value="" name="decimal_separator"/>
        <Option type="int" value="6" name="decimals"/>
        <Option type="int" value="0" name="rounding_type"/>
        <Option type="bool" value="false" name="show_plus"/>
        <Option type="bool" value="true" name="show_thousand_separator"/>
        <Option type="bool" value="false" name="show_trailing_zeros"/>
        <Option type="QChar" value="" name="thousand_separator"/>
       </Option>
      </numericFormat>
     </rampLegendSettings>
    </colorrampshader>
   </rastershader>
  </rasterrenderer>
 </pipe>
</qgis>
