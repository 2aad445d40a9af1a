<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="20" classificationMax="88" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="20" maximumValue="88" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="0" value="19.99998" color="#ffffff" label="‎&lt; 20 dB(µV/m)"/>
     <item alpha="255" value="27.999972" color="#fdf6b2" label="‎20 – 28 dB(µV/m)"/>
     <item alpha="255" value="33.999966" color="#cde683" label="‎28 – 34 dB(µV/m)"/>
     <item alpha="255" value="39.99996" color="#95d475" label="‎34 – 40 dB(µV/m)"/>
     <item alpha="255" value="47.999952" color="#54c08a" label="‎40 – 48 dB(µV/m)"/>
     <item alpha="255" value="53.999946" color="#33a58d" label="‎48 – 54 dB(µV/m)"/>
     <item alpha="255" value="59.99994" color="#26898f" label="‎54 – 60 dB(µV/m)"/>
     <item alpha="255" value="65.999934" color="#2c6c8e" label="‎60 – 66 dB(µV/m)"/>
     <item alpha="255" value="73.999926" color="#394e88" label="‎66 – 74 dB(µV/m)"/>
     <item alpha="255" value="87.999912" color="#3e2f75" label="‎74 – 88 dB(µV/m)"/>
     <item alpha="255" value="inf" color="#3b0f55" label="‎≥ 88 dB(µV/m)"/>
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
