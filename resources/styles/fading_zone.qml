<!DOCTYPE qgis>
<qgis radioreach="1" version="3.22.16-Białowieża">
 <pipe>
  <rasterrenderer type="singlebandpseudocolor" band="1" classificationMin="-8" classificationMax="8" alphaBand="-1" opacity="0.85" nodataColor="">
   <minMaxOrigin>
    <limits>None</limits>
    <extent>WholeRaster</extent>
    <statAccuracy>Estimated</statAccuracy>
    <cumulativeCutLower>0.02</cumulativeCutLower>
    <cumulativeCutUpper>0.98</cumulativeCutUpper>
    <stdDevFactor>2</stdDevFactor>
   </minMaxOrigin>
   <rastershader>
    <colorrampshader clip="0" minimumValue="-8" maximumValue="8" colorRampType="DISCRETE" classificationMode="1" labelPrecision="6">
     <item alpha="0" value="-8.000008" color="#ffffff" label="‎&lt; −8 dB"/>
     <item alpha="255" value="-4.000004" color="#f99645" label="‎−8 – −4 dB"/>
     <item alpha="255" value="3.999996" color="#701f6b" label="‎−4 – 4 dB"/>
     <item alpha="255" value="7.999992" color="#f99645" label="‎4 – 8 dB"/>
     <item alpha="0" value="inf" color="#ffffff" label="‎≥ 8 dB"/>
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
