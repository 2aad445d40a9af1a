<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="20" classificationMax="100" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="20" maximumValue="100" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="255" value="19.99998" color="#fff3c4" label="‎&lt; 20 dB"/>
     <item alpha="255" value="29.99997" color="#fedb93" label="‎20 – 30 dB"/>
     <item alpha="255" value="39.99996" color="#fcbc68" label="‎30 – 40 dB"/>
     <item alpha="255" value="49.99995" color="#f99645" label="‎40 – 50 dB"/>
     <item alpha="255" value="59.99994" color="#ea6d39" label="‎50 – 60 dB"/>
     <item alpha="255" value="69.99993" color="#d34a3c" label="‎60 – 70 dB"/>
     <item alpha="255" value="79.99992" color="#b32d4f" label="‎70 – 80 dB"/>
     <item alpha="255" value="89.99991" color="#862462" label="‎80 – 90 dB"/>
     <item alpha="255" value="99.9999" color="#591a62" label="‎90 – 100 dB"/>
     <item alpha="255" value="inf" color="#2c1150" label="‎≥ 100 dB"/>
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
