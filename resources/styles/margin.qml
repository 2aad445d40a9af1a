<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="0" classificationMax="30" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="0" maximumValue="30" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="0" value="-1e-06" color="#ffffff" label="‎&lt; 0 dB"/>
     <item alpha="255" value="2.999997" color="#f3f9c4" label="‎0 – 3 dB"/>
     <item alpha="255" value="5.999994" color="#bfe5b4" label="‎3 – 6 dB"/>
     <item alpha="255" value="9.99999" color="#72c8bd" label="‎6 – 10 dB"/>
     <item alpha="255" value="14.999985" color="#2fa4c2" label="‎10 – 15 dB"/>
     <item alpha="255" value="19.99998" color="#2272b4" label="‎15 – 20 dB"/>
     <item alpha="255" value="29.99997" color="#24429a" label="‎20 – 30 dB"/>
     <item alpha="255" value="inf" color="#0b1f5c" label="‎≥ 30 dB"/>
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
