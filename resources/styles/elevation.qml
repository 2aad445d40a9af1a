<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="3" classificationMax="60" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="3" maximumValue="60" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="255" value="2.999997" color="#f4f66a" label="‎&lt; 3 °"/>
     <item alpha="255" value="4.999995" color="#fbcd4a" label="‎3 – 5 °"/>
     <item alpha="255" value="9.99999" color="#f8a446" label="‎5 – 10 °"/>
     <item alpha="255" value="14.999985" color="#eb7e54" label="‎10 – 15 °"/>
     <item alpha="255" value="19.99998" color="#d65a6b" label="‎15 – 20 °"/>
     <item alpha="255" value="29.99997" color="#b43984" label="‎20 – 30 °"/>
     <item alpha="255" value="44.999955" color="#831e8f" label="‎30 – 45 °"/>
     <item alpha="255" value="59.99994" color="#4c0e84" label="‎45 – 60 °"/>
     <item alpha="255" value="inf" color="#140a5c" label="‎≥ 60 °"/>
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
