<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="0.5" classificationMax="30" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="0.5" maximumValue="30" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="255" value="0.499999" color="#fff3c4" label="‎&lt; 0.5 dB"/>
     <item alpha="255" value="0.999999" color="#fedb93" label="‎0.5 – 1 dB"/>
     <item alpha="255" value="1.999998" color="#fcbc68" label="‎1 – 2 dB"/>
     <item alpha="255" value="2.999997" color="#f99645" label="‎2 – 3 dB"/>
     <item alpha="255" value="4.999995" color="#ea6d39" label="‎3 – 5 dB"/>
     <item alpha="255" value="9.99999" color="#d34a3c" label="‎5 – 10 dB"/>
     <item alpha="255" value="14.999985" color="#b32d4f" label="‎10 – 15 dB"/>
     <item alpha="255" value="19.99998" color="#862462" label="‎15 – 20 dB"/>
     <item alpha="255" value="29.99997" color="#591a62" label="‎20 – 30 dB"/>
     <item alpha="255" value="inf" color="#2c1150" label="‎≥ 30 dB"/>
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
