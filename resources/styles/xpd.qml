<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="10" classificationMax="40" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="10" maximumValue="40" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="0" value="9.99999" color="#ffffff" label="‎&lt; 10 dB"/>
     <item alpha="255" value="14.999985" color="#f3f9c4" label="‎10 – 15 dB"/>
     <item alpha="255" value="19.99998" color="#c6e8b6" label="‎15 – 20 dB"/>
     <item alpha="255" value="24.999975" color="#88d0ba" label="‎20 – 25 dB"/>
     <item alpha="255" value="26.999973" color="#4cb3c0" label="‎25 – 27 dB"/>
     <item alpha="255" value="29.99997" color="#298fbc" label="‎27 – 30 dB"/>
     <item alpha="255" value="34.999965" color="#2364ad" label="‎30 – 35 dB"/>
     <item alpha="255" value="39.99996" color="#203d91" label="‎35 – 40 dB"/>
     <item alpha="255" value="inf" color="#0b1f5c" label="‎≥ 40 dB"/>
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
