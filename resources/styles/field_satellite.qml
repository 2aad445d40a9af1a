<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="10" classificationMax="40" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="10" maximumValue="40" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="255" value="9.99999" color="#fdf6b2" label="‎&lt; 10 dB(µV/m)"/>
     <item alpha="255" value="19.99998" color="#84cf7a" label="‎10 – 20 dB(µV/m)"/>
     <item alpha="255" value="29.99997" color="#23978f" label="‎20 – 30 dB(µV/m)"/>
     <item alpha="255" value="39.99996" color="#36568a" label="‎30 – 40 dB(µV/m)"/>
     <item alpha="255" value="inf" color="#3b0f55" label="‎≥ 40 dB(µV/m)"/>
     <rampLegendSettings suffix="" prefix="" useContinuousLegend="0" minimumLabel="" orientation="2" maximumLabel="" direction="0">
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
