<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" nodataColor="" classificationMin="10" opacity="0.85" band="1" alphaBand="-1" classificationMax="90">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader colorRampType="DISCRETE" classificationMode="1" minimumValue="10" maximumValue="90" labelPrecision="6" clip="0">
     <item color="#ffffff" value="9.99999" label="‎&lt; 10 %" alpha="0"/>
     <item color="#f3f9c4" value="29.99997" label="‎10 – 30 %" alpha="255"/>
     <item color="#b0dfb6" value="49.99995" label="‎30 – 50 %" alpha="255"/>
     <item color="#57babf" value="69.99993" label="‎50 – 70 %" alpha="255"/>
     <item color="#2786ba" value="79.99992" label="‎70 – 80 %" alpha="255"/>
     <item color="#244c9f" value="89.99991" label="‎80 – 90 %" alpha="255"/>
     <item color="#0b1f5c" value="inf" label="‎≥ 90 %" alpha="255"/>
     <rampLegendSettings suffix="" direction="0" minimumLabel="" maximumLabel="" prefix="" orientation="2" useContinuousLegend="0">
      <numericFormat id="basic">
       <Option type="Map">
        <Option name="decimal_separator" type="QChar" value=""/>
        <Option name="decimals" type="int" value="6"/>
        <Option name="rounding_type" type="int" value="0"/>
        <Option name="show_plus" type="bool" value="false"/>
        <Option name="show_thousand_separator" type="bool" value="true"/>
        <Option name="show_trailing_zeros" type="bool" value="false"/>
        <Option name="thousand_separator" type="QChar" value=""/>
       </Option>
      </numericFormat>
     </rampLegendSettings>
    </colorrampshader>
   </rastershader>
  </rasterrenderer>
 </pipe>
</qgis>
