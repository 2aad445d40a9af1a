<!DOCTYPE qgis>
<qgis version="3.22.16-Białowieża" radioreach="1">
 <pipe>
  <rasterrenderer classificationMax="80" type="singlebandpseudocolor" band="1" opacity="0.85" nodataColor="" alphaBand="-1" classificationMin="60">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="60" labelPrecision="6" colorRampType="DISCRETE" maximumValue="80" classificationMode="1">
     <item color="#ffffff" alpha="0" value="59.99994" label="‎&lt; 60 dB(µV/m)"/>
     <item color="#fdf6b2" alpha="255" value="64.999935" label="‎60 – 65 dB(µV/m)"/>
     <item color="#84cf7a" alpha="255" value="69.99993" label="‎65 – 70 dB(µV/m)"/>
     <item color="#23978f" alpha="255" value="74.999925" label="‎70 – 75 dB(µV/m)"/>
     <item color="#36568a" alpha="255" value="79.99992" label="‎75 – 80 dB(µV/m)"/>
     <item color="#3b0f55" alpha="255" value="inf" label="‎≥ 80 dB(µV/m)"/>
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
