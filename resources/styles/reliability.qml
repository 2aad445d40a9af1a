<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="10" classificationMax="90" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="10" maximumValue="90" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="0" value="9.99999" color="#ffffff" label="‎&lt; 10 %"/>
     <item alpha="255" value="29.99997" color="#f3f9c4" label="‎10 – 30 %"/>
     <item alpha="255" value="49.99995" color="#b0dfb6" label="‎30 – 50 %"/>
     <item alpha="255" value="69.99993" color="#57babf" label="‎50 – 70 %"/>
     <item alpha="255" value="79.99992" color="#2786ba" label="‎70 – 80 %"/>
     <item alpha="255" value="89.99991" color="#244c9f" label="‎80 – 90 %"/>
     <item alpha="255" value="inf" color="#0b1f5c" label="‎≥ 90 %"/>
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
