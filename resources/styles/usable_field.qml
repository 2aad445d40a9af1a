<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="40" classificationMax="100" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="40" maximumValue="100" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="255" value="39.99996" color="#fff3c4" label="‎&lt; 40 dB(µV/m)"/>
     <item alpha="255" value="49.99995" color="#fedb93" label="‎40 – 50 dB(µV/m)"/>
     <item alpha="255" value="59.99994" color="#fcbc68" label="‎50 – 60 dB(µV/m)"/>
     <item alpha="255" value="65.999934" color="#f99645" label="‎60 – 66 dB(µV/m)"/>
     <item alpha="255" value="71.999928" color="#ea6d39" label="‎66 – 72 dB(µV/m)"/>
     <item alpha="255" value="77.999922" color="#d34a3c" label="‎72 – 78 dB(µV/m)"/>
     <item alpha="255" value="83.999916" color="#b32d4f" label="‎78 – 84 dB(µV/m)"/>
     <item alpha="255" value="89.99991" color="#862462" label="‎84 – 90 dB(µV/m)"/>
     <item alpha="255" value="99.9999" color="#591a62" label="‎90 – 100 dB(µV/m)"/>
     <item alpha="255" value="inf" color="#2c1150" label="‎≥ 100 dB(µV/m)"/>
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
