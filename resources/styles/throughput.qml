<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="10" classificationMax="150" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="10" maximumValue="150" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="255" value="9.99999" color="#f3f9c4" label="‎&lt; 10 Mbit/s"/>
     <item alpha="255" value="19.99998" color="#cceab8" label="‎10 – 20 Mbit/s"/>
     <item alpha="255" value="39.99996" color="#98d6b8" label="‎20 – 40 Mbit/s"/>
     <item alpha="255" value="59.99994" color="#61bfbe" label="‎40 – 60 Mbit/s"/>
     <item alpha="255" value="79.99992" color="#2fa4c2" label="‎60 – 80 Mbit/s"/>
     <item alpha="255" value="99.9999" color="#257eb8" label="‎80 – 100 Mbit/s"/>
     <item alpha="255" value="119.99988" color="#235aa7" label="‎100 – 120 Mbit/s"/>
     <item alpha="255" value="149.99985" color="#1e398a" label="‎120 – 150 Mbit/s"/>
     <item alpha="255" value="inf" color="#0b1f5c" label="‎≥ 150 Mbit/s"/>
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
