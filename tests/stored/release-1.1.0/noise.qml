<!DOCTYPE qgis>
<qgis version="3.22.16-Białowieża" radioreach="1">
 <pipe>
  <rasterrenderer classificationMax="95" type="singlebandpseudocolor" band="1" opacity="0.85" nodataColor="" alphaBand="-1" classificationMin="80">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="80" labelPrecision="6" colorRampType="DISCRETE" maximumValue="95" classificationMode="1">
     <item color="#fff3c4" alpha="255" value="79.99992" label="‎&lt; 80 dB(kT₀b)"/>
     <item color="#fcb260" alpha="255" value="84.999915" label="‎80 – 85 dB(kT₀b)"/>
     <item color="#e35933" alpha="255" value="89.99991" label="‎85 – 90 dB(kT₀b)"/>
     <item color="#92265d" alpha="255" value="94.999905" label="‎90 – 95 dB(kT₀b)"/>
     <item color="#2c1150" alpha="255" value="inf" label="‎≥ 95 dB(kT₀b)"/>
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
