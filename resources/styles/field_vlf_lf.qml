<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="30" classificationMax="100" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="30" maximumValue="100" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="0" value="29.99997" color="#ffffff" label="‎&lt; 30 dB(µV/m)"/>
     <item alpha="255" value="39.99996" color="#fdf6b2" label="‎30 – 40 dB(µV/m)"/>
     <item alpha="255" value="49.99995" color="#c7e47d" label="‎40 – 50 dB(µV/m)"/>
     <item alpha="255" value="59.99994" color="#84cf7a" label="‎50 – 60 dB(µV/m)"/>
     <item alpha="255" value="65.999934" color="#48b68b" label="‎60 – 66 dB(µV/m)"/>
     <item alpha="255" value="73.999926" color="#23978f" label="‎66 – 74 dB(µV/m)"/>
     <item alpha="255" value="79.99992" color="#2a778e" label="‎74 – 80 dB(µV/m)"/>
     <item alpha="255" value="89.99991" color="#36568a" label="‎80 – 90 dB(µV/m)"/>
     <item alpha="255" value="99.9999" color="#3e3379" label="‎90 – 100 dB(µV/m)"/>
     <item alpha="255" value="inf" color="#3b0f55" label="‎≥ 100 dB(µV/m)"/>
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
